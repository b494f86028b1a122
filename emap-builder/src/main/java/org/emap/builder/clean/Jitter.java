package org.emap.builder.clean;

/**
 * What one drive shows of its own positioning error, before it is compared with any other. The slow
 * error itself cannot be seen, but a receiver that has one also jitters from second to second, most
 * plainly in height.
 *
 * @param claimed the 1σ in metres that its better fixes claim, or NaN
 * @param likely the error to assume, 1σ in metres
 * @param bySideways the error that its sideways jitter alone suggests, which bends add to
 * @param smooth whether it is as free of jitter as a survey, or claims to be one
 * @param steadyHeights whether it has heights, and they do not jitter
 */
public record Jitter(
    double claimed, double likely, double bySideways, boolean smooth, boolean steadyHeights) {
  /** Metres between the points that are compared: about a second of driving. */
  private static final double STEP = 8;

  /** The slow error is about this many times the jitter sideways. */
  private static final double PER_JITTER = 9;

  /** Metres of error that a survey's jitter suggests at most, or that it claims. */
  private static final double SURVEY = 0.25;

  /** Metres of jitter in height that bumps, grades and rounding to a decimetre stay under. */
  private static final double STEADY = 0.13;

  /** Steps from which jitter shows at all, and from which it is not just that of the bends. */
  private static final int SHORT = 8;

  private static final int LONG = 200;

  /** Metres. More is believed only once other drives show it, since lanes would run together. */
  private static final double MAX_ASSUMED = 1.3;

  /** From the used points of a drive, and the 1σ in metres that it claims, or NaN. */
  static Jitter of(Drive drive, double claimed) {
    int[] points = Roughness.spaced(drive, STEP);
    double height = drive.hasMeasuredHeight() ? Roughness.ofHeights(drive, points) : Double.NaN;
    double sideways = PER_JITTER * Roughness.sideways(drive, points, 0, 1);
    boolean unknown = Double.isNaN(height);
    double likely = height > STEADY || (unknown && points.length > LONG) ? sideways : 0;
    boolean smooth = points.length >= SHORT && (unknown ? sideways < SURVEY : height <= STEADY);
    return new Jitter(
        claimed,
        Math.min(MAX_ASSUMED, claimed > 0 ? Math.max(claimed, likely) : likely),
        sideways,
        claimed > 0 ? Math.max(claimed, likely) < SURVEY : smooth,
        drive.hasMeasuredHeight() && !(height > STEADY));
  }
}
