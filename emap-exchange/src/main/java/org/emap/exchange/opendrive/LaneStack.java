package org.emap.exchange.opendrive;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/**
 * The borders that put each centreline of a road in the middle of its lane, in metres outwards from
 * the reference line.
 *
 * <p>Lanes stack without gaps, so two widths in a row add up to twice the spacing. That leaves one
 * free choice for each direction, which brings the widths closest to the map's. It also doubles
 * each wobble of a centreline, lane after lane; so a little of the wobble is left out. The two
 * directions touch, unless there is room for a median between them.
 */
final class LaneStack {
  /** Metres that a lane is kept to if the spacings allow. */
  private static final double MIN_WIDTH = 2;

  /** Metres. By default, SUMO closes a lane under 1.8 m to cars. */
  private static final double CRAMPED = 1.85;

  /** Metres by which a lane's middle may miss its centreline for the sake of steadier widths. */
  private static final double GIVE = 0.02;

  /** Metres of mean gap from which there is a median; twice that anywhere makes one too. */
  private static final double MEDIAN = 0.5;

  /** Metres. A lane of no width may have no links, so a median keeps this much. */
  private static final double MIN_MEDIAN = 0.1;

  private final CrossSectionSamples samples;
  private final int along;
  private final double[] usual;
  private final boolean median;

  /** By lane, then by cross section. */
  private final double[][] inner;

  private final double[][] outer;

  /**
   * The lanes of one direction at one cross section, measured in their own outward direction. With
   * the first w wide, lane k is base[k] + w wide if k is even, and base[k] - w if not.
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared, and made at every cross section
  private record WidthChoice(double middle, double[] base, double best, double least, double most) {
    double clamp(double width) {
      return Math.max(least, Math.min(most, width));
    }
  }

  LaneStack(CrossSectionSamples samples) {
    this.samples = samples;
    along = samples.lanes().along().size();
    int lanes = samples.lanes().size();
    int steps = samples.steps();
    inner = new double[lanes][steps + 1];
    outer = new double[lanes][steps + 1];
    usual = new double[lanes];
    Arrays.setAll(
        usual,
        k ->
            IntStream.rangeClosed(0, steps).mapToDouble(i -> samples.offset(k, i)).sum()
                / (steps + 1));
    DoubleSummaryStatistics gaps =
        IntStream.rangeClosed(0, lanes > along ? steps : -1)
            .mapToDouble(i -> gap(choice(0, along, i), choice(along, lanes, i)))
            .summaryStatistics();
    median = gaps.getAverage() > MEDIAN || gaps.getMax() > 2 * MEDIAN;
    for (int i = 0; i <= steps; i++) {
      WidthChoice ours = choice(0, along, i);
      double width = ours.best;
      if (lanes > along) {
        WidthChoice theirs = choice(along, lanes, i);
        double gap = gap(ours, theirs);
        double spare = 2 * (gap - (median ? Math.max(MIN_MEDIAN, gap) : 0));
        double both = ours.best + theirs.best + spare;
        width = both - theirs.clamp(both - ours.clamp(ours.best + spare / 2));
        place(along, theirs, both - width, i);
      }
      place(0, ours, width, i);
    }
  }

  private static double gap(WidthChoice ours, WidthChoice theirs) {
    return ours.middle + theirs.middle - (ours.best + theirs.best) / 2;
  }

  private WidthChoice choice(int first, int end, int i) {
    double drift = 0;
    for (int k = first; k < end; k++) {
      drift += (samples.offset(k, i) - usual[k]) / (end - first);
    }
    double[] middles = new double[end - first];
    double[] base = new double[middles.length];
    double best = 0;
    double least = Double.NEGATIVE_INFINITY;
    double most = Double.POSITIVE_INFINITY;
    for (int k = 0; k < middles.length; k++) {
      double offset = samples.offset(first + k, i);
      middles[k] =
          samples.lanes().sense(first)
              * (offset - GIVE * Math.tanh((offset - usual[first + k] - drift) / GIVE));
      base[k] = k == 0 ? 0 : 2 * (middles[k] - middles[k - 1]) - base[k - 1];
      best += (k % 2 == 0 ? 1 : -1) * (samples.width(first + k, i) - base[k]) / middles.length;
      if (k % 2 == 0) {
        least = Math.max(least, MIN_WIDTH - base[k]);
      } else {
        most = Math.min(most, base[k] - MIN_WIDTH);
      }
    }
    if (least > most) {
      least = (least + most) / 2;
      most = least;
    }
    return new WidthChoice(
        middles[0],
        base,
        usual.length == 1 ? best : Math.max(least, Math.min(most, best)),
        least,
        most);
  }

  private void place(int first, WidthChoice choice, double width, int i) {
    int sense = samples.lanes().sense(first);
    double edge = choice.middle - width / 2;
    for (int k = 0; k < choice.base.length; k++) {
      inner[first + k][i] = sense * edge;
      edge += choice.base[k] + (k % 2 == 0 ? width : -width);
      outer[first + k][i] = sense * edge;
    }
  }

  boolean hasMedian() {
    return median;
  }

  /** A lane's inner border at each cross section, which the caller may move. */
  double[] inner(int lane) {
    return inner[lane];
  }

  /** The same for its outer border. */
  double[] outer(int lane) {
    return outer[lane];
  }

  /** Whether the spacings are so uneven somewhere that no choice leaves every lane wide enough. */
  boolean isCramped() {
    return inner.length > 1
        && IntStream.range(0, inner.length)
            .anyMatch(
                k ->
                    IntStream.range(0, inner[k].length)
                        .anyMatch(
                            i ->
                                !(samples.lanes().sense(k) * (outer[k][i] - inner[k][i])
                                    >= CRAMPED)));
  }

  /**
   * The lane at whose inner border the road is best parted: the first oncoming one, or else the
   * loosest.
   */
  int parting() {
    return along < inner.length
        ? along
        : IntStream.range(1, along)
            .boxed()
            .max(Comparator.comparingDouble(k -> usual[k] - usual[k - 1]))
            .orElseThrow();
  }
}
