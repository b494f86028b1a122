package org.emap.builder.clean;

/**
 * Replaces heights that leap away from the road and soon back, such as the 0 or 9999 that a logger
 * writes for "none". The positions stay in use. A leap that lasts is left alone.
 */
final class HeightSpikes {
  /** Metres between two heights that noise or a new fix can explain. */
  private static final double MIN_LEAP = 3;

  /** Steeper than any road. */
  private static final double MAX_GRADE = 0.5;

  /** Metres over which a straight line between two heights is still near the road. */
  private static final double LONGEST = 100;

  private HeightSpikes() {}

  /** Levels the spikes among these points of a drive. */
  static void level(Drive drive, int[] points) {
    int before = -1;
    for (int from = 0, to; from < points.length; from = to + 1) {
      to = runEnd(drive, points, from);
      int after = to + 1 < points.length ? points[to + 1] : -1;
      if (isSpike(drive, points, from, to, before, after)) {
        int left = before < 0 ? after : before;
        int right = after < 0 ? before : after;
        for (int i = from; i <= to; i++) {
          double gone = drive.distance(left, points[i]);
          double share = gone == 0 ? 0 : gone / (gone + drive.distance(points[i], right));
          drive.setHeight(points[i], drive.z(left) + share * (drive.z(right) - drive.z(left)));
        }
      }
      before = points[to];
    }
  }

  /** Whether a run between leaps is short, and the road either side of it agrees. */
  private static boolean isSpike(
      Drive drive, int[] points, int from, int to, int before, int after) {
    if (before >= 0 && after >= 0) {
      double step = Math.abs(drive.z(after) - drive.z(before));
      return length(drive, points, from, to) <= LONGEST
          && !leaps(drive, before, after)
          && 2 * step < Math.abs(drive.z(points[from]) - drive.z(before));
    }
    // At an end of the drive only one side can tell, so that side must be the longer.
    int others = before >= 0 ? from : after >= 0 ? runEnd(drive, points, to + 1) - to : 0;
    return to - from + 1 < others && length(drive, points, from, to) <= LONGEST;
  }

  /** The last place before the next leap. */
  private static int runEnd(Drive drive, int[] points, int from) {
    int to = from;
    while (to + 1 < points.length && !leaps(drive, points[to], points[to + 1])) {
      to++;
    }
    return to;
  }

  private static boolean leaps(Drive drive, int a, int b) {
    double rise = Math.abs(drive.z(b) - drive.z(a));
    return rise > MIN_LEAP && rise > MIN_LEAP + MAX_GRADE * drive.distance(a, b);
  }

  private static double length(Drive drive, int[] points, int from, int to) {
    double sum = 0;
    for (int i = from; i < to && sum <= LONGEST; i++) {
      sum += drive.distance(points[i], points[i + 1]);
    }
    return sum;
  }
}
