package org.emap.format;

import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a segment besides its shape and links: the attributes that users gave it, and
 * the evidence behind its curve. Immutable: each {@code with} method returns a changed copy.
 */
public final class SegmentDetails {
  /** No attributes, no known spread or error, and no hand work. */
  public static final SegmentDetails NONE = new SegmentDetails(Map.of(), 0, 0, false);

  private static final int MAX_ATTRIBUTES = 250;
  private static final int MAX_NAME = 128;

  /** Characters of all names and texts of one segment together. */
  private static final int MAX_CHARACTERS = 20_000;

  /** Up to here a double holds every whole number. */
  private static final double EXACT = 0x1p53;

  private static final Set<String> RESERVED =
      Set.of(
          "id",
          "segment",
          "front",
          "left",
          "right",
          "oncoming",
          "lane",
          "lanes",
          "length",
          "x0",
          "y0",
          "tau0",
          "kappa0",
          "curvature_rate",
          "width",
          "passes",
          "max_deviation",
          "spread",
          "position_error",
          "hand_work");

  private final Map<String, Object> attributes;
  private final double spread;
  private final double positionError;
  private final boolean handWork;

  private SegmentDetails(
      Map<String, Object> attributes, double spread, double positionError, boolean handWork) {
    this.attributes = attributes;
    this.spread = spread;
    this.positionError = positionError;
    this.handWork = handWork;
  }

  /**
   * The attributes in the order of their names, unmodifiable. A value is a {@link String}, a {@link
   * Boolean}, a {@link Long} if it is a whole number, or else a {@link Double}. By convention
   * {@code speed_limit} is in km/h.
   */
  public Map<String, Object> attributes() {
    return attributes;
  }

  /** Metres by which the passes scatter about the centreline, 1σ; 0 if unknown. */
  public double spread() {
    return spread;
  }

  /** Metres of positioning error of a typical pass, 1σ; 0 if survey grade or unknown. */
  public double positionError() {
    return positionError;
  }

  /** Whether the curve was drawn, moved or imported, so that no update may move it. */
  public boolean isHandWork() {
    return handWork;
  }

  /**
   * These details with other attributes: text, finite numbers and booleans.
   *
   * @throws IllegalArgumentException for any other value; for a name that is empty, reserved or
   *     over 128 characters long; for over 250 attributes, or over 20,000 characters in all
   */
  public SegmentDetails withAttributes(Map<String, ?> attributes) {
    if (attributes.size() > MAX_ATTRIBUTES) {
      throw new IllegalArgumentException(
          "a lane may have at most " + MAX_ATTRIBUTES + " attributes");
    }
    SortedMap<String, Object> kept = new TreeMap<>();
    long characters = 0;
    for (Map.Entry<String, ?> attribute : attributes.entrySet()) {
      String name = attribute.getKey();
      if (name.isEmpty() || name.length() > MAX_NAME) {
        throw new IllegalArgumentException(
            "the name of an attribute must have 1 to " + MAX_NAME + " characters");
      }
      if (isReserved(name)) {
        throw new IllegalArgumentException(
            "'" + name + "' is a property of every segment, and cannot name an attribute");
      }
      Object value = canonical(name, attribute.getValue());
      characters += name.length() + (value instanceof String text ? text.length() : 0);
      if (characters > MAX_CHARACTERS) {
        throw new IllegalArgumentException(
            "with '"
                + name
                + "', the attributes of one lane pass the limit of "
                + MAX_CHARACTERS
                + " characters");
      }
      kept.put(wellFormed(name), value);
    }
    return new SegmentDetails(
        kept.isEmpty() ? Map.of() : Collections.unmodifiableMap(kept),
        spread,
        positionError,
        handWork);
  }

  /**
   * These details with another spread and positioning error, in metres to the millimetre.
   *
   * @throws IllegalArgumentException if one is negative or not finite
   */
  public SegmentDetails withEvidence(double spread, double positionError) {
    if (spread < 0 || positionError < 0) {
      throw new IllegalArgumentException("a spread or an error cannot be negative");
    }
    return new SegmentDetails(
        attributes, Millimetres.round(spread), Millimetres.round(positionError), handWork);
  }

  /** These details, marked as hand work or not. */
  public SegmentDetails withHandWork(boolean handWork) {
    return new SegmentDetails(attributes, spread, positionError, handWork);
  }

  /** Whether exports use this name, in any case, for a property that every segment has. */
  public static boolean isReserved(String name) {
    return RESERVED.contains(name.toLowerCase(Locale.ROOT));
  }

  /** One form for each value, so that a map equals itself after a trip through any format. */
  private static Object canonical(String name, @Nullable Object value) {
    if (value instanceof String text) {
      return wellFormed(text);
    }
    if (value instanceof Boolean || value instanceof Long) {
      return value;
    }
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      double real = number.doubleValue();
      if (real == Math.rint(real) && Math.abs(real) <= EXACT) {
        return (long) real;
      }
      return real;
    }
    throw new IllegalArgumentException(
        "the attribute '" + name + "' must be text, a finite number or a boolean");
  }

  /**
   * Half a surrogate pair has no UTF-8, and becomes a question mark now rather than in the file.
   */
  private static String wellFormed(String text) {
    return text.chars().anyMatch(c -> Character.isSurrogate((char) c))
        ? new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8)
        : text;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SegmentDetails that
        && attributes.equals(that.attributes)
        && spread == that.spread
        && positionError == that.positionError
        && handWork == that.handWork;
  }

  @Override
  public int hashCode() {
    return Objects.hash(attributes, spread, positionError, handWork);
  }

  @Override
  public String toString() {
    return attributes
        + ", spread "
        + spread
        + ", position error "
        + positionError
        + (handWork ? ", hand work" : "");
  }
}
