package org.emap.builder;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.emap.builder.clean.Antenna;
import org.emap.builder.fit.FitMethod;
import org.jspecify.annotations.Nullable;

/** How to build a map. Immutable: each {@code with} method returns a changed copy. */
public final class BuildOptions {
  /** Metres: maps store heights and residuals to the millimetre. */
  private static final double MIN_TOLERANCE = 0.001;

  /** Metres: beyond this a curve may lie in the next lane. */
  private static final double MAX_TOLERANCE = 2;

  /** Metres: the length of the longest lorry. */
  private static final double MAX_LEVER_ARM = 25;

  /** Changed only before it is given to a new instance, whose final field then publishes it. */
  private static final class Values {
    private double tolerance = 0.05;
    private boolean asDriven;
    private boolean smooth;
    private boolean ekfFit;
    private int minPasses = 1;
    private Antenna antenna = new Antenna(0, 0);
    private @Nullable Path cuts;
  }

  private final Values values;

  private BuildOptions(Values values) {
    this.values = values;
  }

  private BuildOptions with(Consumer<Values> change) {
    Values copy = new Values();
    copy.tolerance = values.tolerance;
    copy.asDriven = values.asDriven;
    copy.smooth = values.smooth;
    copy.ekfFit = values.ekfFit;
    copy.cuts = values.cuts;
    copy.minPasses = values.minPasses;
    copy.antenna = values.antenna;
    change.accept(copy);
    if (copy.smooth && copy.ekfFit) {
      throw new IllegalArgumentException(
          "the EKF fit lets the heading jump, so it cannot be smooth");
    }
    if (copy.asDriven && copy.minPasses > 1) {
      throw new IllegalArgumentException(
          "as driven, every lane has one pass, so no more can be required");
    }
    return new BuildOptions(copy);
  }

  /** Passes fused, the tight fit with a tolerance of 5 cm, and automatic cross sections only. */
  public static BuildOptions defaults() {
    return new BuildOptions(new Values());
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
    return with(copy -> copy.tolerance = metres);
  }

  /**
   * Maps each drive on its own, exactly as driven, with its lane changes and its reversing.
   *
   * @throws IllegalArgumentException if it is turned on while more than one pass is required
   */
  public BuildOptions withAsDriven(boolean on) {
    return with(copy -> copy.asDriven = on);
  }

  /**
   * Keeps the heading continuous where segments meet, at the price of more segments.
   *
   * @throws IllegalArgumentException if it is turned on together with the EKF fit
   */
  public BuildOptions withSmooth(boolean on) {
    return with(copy -> copy.smooth = on);
  }

  /**
   * Takes each segment from the extended Kalman filter as it stands, instead of refining it. That
   * is the paper's method; it needs more segments.
   *
   * @throws IllegalArgumentException if it is turned on together with a smooth fit
   */
  public BuildOptions withEkfFit(boolean on) {
    return with(copy -> copy.ekfFit = on);
  }

  /**
   * Leaves out the lanes that have fewer passes. Their points count as outliers.
   *
   * @throws IllegalArgumentException if it is under 1, or over 1 for a map as driven
   */
  public BuildOptions withMinPasses(int passes) {
    if (passes < 1) {
      throw new IllegalArgumentException("a lane needs at least 1 pass");
    }
    return with(copy -> copy.minPasses = passes);
  }

  /**
   * Says that the surveys hold the positions of an antenna some metres ahead of the middle of the
   * rear axle and to its left. The lanes then follow the middle of the axle.
   *
   * @throws IllegalArgumentException unless both are from -25 to 25
   */
  public BuildOptions withAntenna(double ahead, double left) {
    if (!(Math.abs(ahead) <= MAX_LEVER_ARM && Math.abs(left) <= MAX_LEVER_ARM)) {
      throw new IllegalArgumentException("the antenna must be within 25 metres of the rear axle");
    }
    return with(copy -> copy.antenna = new Antenna(ahead, left));
  }

  /**
   * Also cuts the lanes where they cross the lines of a GeoJSON file. The file is read by the
   * build, which refuses one that is missing or malformed.
   */
  public BuildOptions withCuts(Path geoJson) {
    return with(copy -> copy.cuts = geoJson);
  }

  /** Metres within which each curve keeps to its lane's centreline. */
  public double tolerance() {
    return values.tolerance;
  }

  /** Whether each drive is mapped on its own. */
  public boolean asDriven() {
    return values.asDriven;
  }

  /** Whether the heading is continuous where segments meet. */
  public boolean smooth() {
    return values.smooth;
  }

  /** Whether each segment is the extended Kalman filter's own state. */
  public boolean ekfFit() {
    return values.ekfFit;
  }

  /** The fewest passes that make a lane. */
  public int minPasses() {
    return values.minPasses;
  }

  Antenna antenna() {
    return values.antenna;
  }

  FitMethod fitMethod() {
    return values.ekfFit ? FitMethod.EKF : values.smooth ? FitMethod.SMOOTH : FitMethod.TIGHT;
  }

  /** The file of the user's cut lines. */
  public Optional<Path> cuts() {
    return Optional.ofNullable(values.cuts);
  }
}
