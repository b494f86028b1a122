package org.emap.exchange.opendrive;

import java.util.Arrays;
import java.util.List;
import org.emap.exchange.lanes.LanePath;
import org.emap.exchange.lanes.Pose;
import org.emap.format.internal.Cubic;
import org.emap.format.internal.Side;

/**
 * Adjacent lanes measured from the innermost one at even steps, with the widths that put each
 * centreline in the middle of its lane. Distances are positive outwards.
 *
 * <p>Lanes stack without gaps, so two widths in a row add up to twice the spacing. That leaves one
 * free choice in each cross section, which brings the widths closest to the map's. It also doubles
 * each wobble of a centreline, lane after lane; so a little of the wobble is left out.
 */
final class LaneProfile {
  /** Metres. By default, SUMO closes a lane under 1.8 m to cars. */
  static final double MIN_WIDTH = 2;

  /** Metres between cross sections, and so the least length of a lane section. */
  private static final double STEP = 1;

  /** Metres by which a lane's middle may miss its centreline for the sake of steadier widths. */
  private static final double GIVE = 0.025;

  private final int lanes;
  private final double length;

  /** By lane, then by cross section. */
  private final double[][] centres;

  private final double[][] widths;
  private final double[] inner;
  private final double[] firstStations;
  private final double[] lastStations;

  /**
   * Measures lanes along a part of the first.
   *
   * @param outwards the side of the first lane on which the others lie
   */
  LaneProfile(List<LanePath> paths, double from, double to, Side outwards) {
    lanes = paths.size();
    length = to - from;
    int steps = lanes == 1 ? 2 : Math.max(2, (int) (length / STEP));
    centres = new double[lanes][steps + 1];
    widths = new double[lanes][steps + 1];
    inner = new double[steps + 1];
    firstStations = new double[lanes];
    lastStations = new double[lanes];
    Arrays.fill(lastStations, from - length / steps);
    for (int i = 0; i <= steps; i++) {
      lastStations[0] = from + station(i);
      Pose pose = paths.get(0).pose(lastStations[0]);
      for (int k = 1; k < lanes; k++) {
        lastStations[k] = paths.get(k).abreastOf(pose, lastStations[k] + length / steps);
        centres[k][i] = outwards.sign() * pose.left(paths.get(k).pose(lastStations[k]).point());
      }
      if (i == 0) {
        System.arraycopy(lastStations, 0, firstStations, 0, lanes);
      }
    }
    double[] usual =
        Arrays.stream(centres).mapToDouble(c -> Arrays.stream(c).sum() / c.length).toArray();
    double[] wanted = paths.stream().mapToDouble(LanePath::width).toArray();
    for (int i = 0; i <= steps; i++) {
      stack(i, steadied(i, usual), wanted);
    }
  }

  /** The centres of a cross section, drawn towards their usual spacing. */
  private double[] steadied(int i, double[] usual) {
    double drift = 0;
    for (int k = 0; k < lanes; k++) {
      drift += (centres[k][i] - usual[k]) / lanes;
    }
    double[] steadied = new double[lanes];
    for (int k = 0; k < lanes; k++) {
      steadied[k] = centres[k][i] - GIVE * Math.tanh((centres[k][i] - usual[k] - drift) / GIVE);
    }
    return steadied;
  }

  /**
   * With the first lane w wide, lane k is base[k] + w wide if k is even, and base[k] - w if not.
   */
  private void stack(int i, double[] middles, double[] wanted) {
    double[] base = new double[lanes];
    double best = 0;
    double least = Double.NEGATIVE_INFINITY;
    double most = Double.POSITIVE_INFINITY;
    for (int k = 0; k < lanes; k++) {
      base[k] = k == 0 ? 0 : 2 * (middles[k] - middles[k - 1]) - base[k - 1];
      best += (k % 2 == 0 ? 1 : -1) * (wanted[k] - base[k]) / lanes;
      if (k % 2 == 0) {
        least = Math.max(least, MIN_WIDTH - base[k]);
      } else {
        most = Math.min(most, base[k] - MIN_WIDTH);
      }
    }
    double first = lanes == 1 ? best : Math.max(least, Math.min(most, best));
    inner[i] = middles[0] - first / 2;
    for (int k = 0; k < lanes; k++) {
      widths[k][i] = base[k] + (k % 2 == 0 ? first : -first);
    }
  }

  int lanes() {
    return lanes;
  }

  /** The number of the last cross section; the first is 0. */
  int steps() {
    return inner.length - 1;
  }

  /** Metres from the first cross section. */
  double station(int i) {
    return length * i / steps();
  }

  /** The station on a lane's own path of the first or the last cross section. */
  double stationOn(int lane, boolean last) {
    return last ? lastStations[lane] : firstStations[lane];
  }

  /** Where the map's centreline of a lane lies. */
  double centre(int lane, int i) {
    return centres[lane][i];
  }

  /** Where the inner border of the first lane would best lie. */
  double inner(int i) {
    return inner[i];
  }

  /** The smooth width of a lane between two cross sections. */
  Cubic width(int lane, int from, int to) {
    return between(widths[lane], from, to, widths[lane][from], widths[lane][to]);
  }

  /** A smooth inner border between two cross sections, through the given values. */
  Cubic inner(int from, int to, double first, double last) {
    return between(inner, from, to, first, last);
  }

  private Cubic between(double[] values, int from, int to, double first, double last) {
    double span = station(to) - station(from);
    return Cubic.through(station(from), span, first, slope(values, from), last, slope(values, to));
  }

  private double slope(double[] values, int i) {
    int before = Math.max(0, i - 1);
    int after = Math.min(steps(), i + 1);
    return (values[after] - values[before]) / (station(after) - station(before));
  }

  /** Whether the spacings are so uneven somewhere that no choice leaves every lane wide enough. */
  boolean isCramped() {
    return lanes > 1
        && Arrays.stream(widths)
            .flatMapToDouble(Arrays::stream)
            .anyMatch(w -> w < MIN_WIDTH - GIVE);
  }

  /** The lane that gets farthest from the one before it. */
  int loosestLane() {
    int loosest = 1;
    double widest = 0;
    for (int k = 1; k < lanes; k++) {
      for (int i = 0; i <= steps(); i++) {
        if (centres[k][i] - centres[k - 1][i] > widest) {
          widest = centres[k][i] - centres[k - 1][i];
          loosest = k;
        }
      }
    }
    return loosest;
  }
}
