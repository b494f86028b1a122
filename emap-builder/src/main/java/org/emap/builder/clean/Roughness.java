package org.emap.builder.clean;

import java.util.Arrays;

/**
 * Estimates the sideways noise of a drive from the drive itself: how far each point is from where
 * the bend of its neighbours puts it. Blind to an error that drifts slowly.
 */
final class Roughness {
  /** Metres. Shorter steps are mostly standstill, and have no direction to be sideways of. */
  private static final double MIN_STEP = 0.5;

  /** Enough for a quartile good to a few per cent. */
  private static final int WINDOWS = 2000;

  private static final int MIN_WINDOWS = 30;

  /** The lower quartile of the size of a quarter of the fourth difference of unit white noise. */
  private static final double UNIT_QUARTILE = 0.3186 * Math.sqrt(70) / 4;

  /**
   * Metres, for each square metre of step, that are the road's own shape, which long steps miss.
   */
  private static final double SHAPE_PER_AREA = 0.0005;

  private Roughness() {}

  /** The 1σ in metres over the used points of a drive; 0 if they are too few to tell. */
  static double of(Drive drive) {
    return sideways(drive, spaced(drive, MIN_STEP), SHAPE_PER_AREA, MIN_WINDOWS);
  }

  /** Used points of a drive that are at least some metres apart. */
  static int[] spaced(Drive drive, double step) {
    int[] used = drive.used();
    int[] points = StretchCutter.spaced(drive, used, step);
    Arrays.setAll(points, i -> used[points[i]]);
    return points;
  }

  /** The same over spaced points, less some metres for each square metre of step. */
  static double sideways(Drive drive, int[] spaced, double shape, int minWindows) {
    int stride = 1 + spaced.length / WINDOWS;
    double[] sizes = new double[1 + spaced.length / stride];
    int count = 0;
    double[] bends = new double[3];
    for (int i = 2; i + 2 < spaced.length; i += stride) {
      for (int k = 0; k < 3; k++) {
        bends[k] =
            i > 2 && k + stride < 3
                ? bends[k + stride]
                : bend(drive, spaced[i + k - 2], spaced[i + k - 1], spaced[i + k]);
      }
      double area =
          drive.distance(spaced[i - 1], spaced[i]) * drive.distance(spaced[i], spaced[i + 1]);
      double miss = Math.abs(bends[1] - (bends[0] + bends[2]) / 2) * area / 2;
      sizes[count++] = miss / UNIT_QUARTILE - shape * area;
    }

    // The quartile comes from the straights, where bends that begin and end do not add to it.
    return count < minWindows ? 0 : Math.max(0, select(sizes, count, count / 4));
  }

  /**
   * Metres by which a height misses the grade of the step before, as a mean over spaced points
   * without the worst fifth; NaN if they are too few to tell.
   */
  static double ofHeights(Drive drive, int[] spaced) {
    double[] misses = new double[spaced.length];
    int count = 0;
    for (int i = 2; i < spaced.length; i++) {
      double change =
          grade(drive, spaced[i - 1], spaced[i]) - grade(drive, spaced[i - 2], spaced[i - 1]);
      misses[count] = Math.abs(change) * drive.distance(spaced[i - 1], spaced[i]);
      count += Double.isFinite(misses[count]) ? 1 : 0;
    }
    Arrays.sort(misses, 0, count);
    return Arrays.stream(misses, 0, count * 4 / 5).average().orElse(Double.NaN);
  }

  private static double grade(Drive drive, int from, int to) {
    return (drive.z(to) - drive.z(from)) / drive.distance(from, to);
  }

  /** Curvature of the circle through three points. */
  private static double bend(Drive drive, int a, int b, int c) {
    return 2
        * drive.leftOf(a, b, c)
        / (drive.distance(b, c) * Math.max(MIN_STEP, drive.distance(a, c)));
  }

  /** The value of some rank among the first so many, by Hoare's method. It reorders them. */
  static double select(double[] values, int count, int rank) {
    for (int low = 0, high = count - 1; low < high; ) {
      double pivot = values[rank];
      int up = low;
      int down = high;
      while (up <= down) {
        while (values[up] < pivot) {
          up++;
        }
        while (values[down] > pivot) {
          down--;
        }
        if (up <= down) {
          double swapped = values[up];
          values[up++] = values[down];
          values[down--] = swapped;
        }
      }
      low = down < rank ? up : low;
      high = rank < up ? down : high;
    }
    return values[rank];
  }
}
