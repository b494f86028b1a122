package org.emap.builder;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How to build a map. Immutable: each {@code with} method returns a changed copy. */
public final class BuildOptions {
  /** Metres: maps store heights and residuals to the millimetre. */
  private static final double MIN_TOLERANCE = 0.001;

  /** Metres: beyond this a curve may lie in the next lane. */
  private static final double MAX_TOLERANCE = 2;

  private final double tolerance;
  private final boolean asDriven;
  private final boolean smooth;
  private final @Nullable Path cuts;

  private BuildOptions(double tolerance, boolean asDriven, boolean smooth, @Nullable Path cuts) {
    this.tolerance = tolerance;
    this.asDriven = asDriven;
    this.smooth = smooth;
    this.cuts = cuts;
  }

  /** Passes fused, a tolerance of 5 cm, and automatic cross sections only. */
  public static BuildOptions defaults() {
    return new BuildOptions(0.05, false, false, null);
  }

  /**
   * Sets the metres within which each curve keeps to its lane's centreline.
   *
   * @throws IllegalArgumentException unless they are from 0.001 to 2
   */
  public BuildOptions withTolerance(double metres) {
    if (!(metres >= MIN_TOLERANCE && metres <= MAX_TOLERANCE)) {
      throw new IllegalArgumentException("the tolerance must be from 0.001 to 2 metres");
    }
    return new BuildOptions(metres, asDriven, smooth, cuts);
  }

  /** Maps each drive on its own, exactly as driven, with its lane changes and its reversing. */
  public BuildOptions withAsDriven(boolean on) {
    return new BuildOptions(tolerance, on, smooth, cuts);
  }

  /** Keeps the heading continuous where segments meet, at the price of more segments. */
  public BuildOptions withSmooth(boolean on) {
    return new BuildOptions(tolerance, asDriven, on, cuts);
  }

  /**
   * Also cuts the lanes where they cross the lines of a GeoJSON file. The file is read by the
   * build, which refuses one that is missing or malformed.
   */
  public BuildOptions withCuts(Path geoJson) {
    return new BuildOptions(tolerance, asDriven, smooth, geoJson);
  }

  /** Metres within which each curve keeps to its lane's centreline. */
  public double tolerance() {
    return tolerance;
  }

  /** Whether each drive is mapped on its own. */
  public boolean asDriven() {
    return asDriven;
  }

  /** Whether the heading is continuous where segments meet. */
  public boolean smooth() {
    return smooth;
  }

  /** The file of the user's cut lines. */
  public Optional<Path> cuts() {
    return Optional.ofNullable(cuts);
  }
}
