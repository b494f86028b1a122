package org.emap.exchange.opendrive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.emap.exchange.lanes.Pose;
import org.emap.exchange.opendrive.Road.Section;
import org.emap.exchange.opendrive.Road.SectionLane;
import org.emap.format.Segment;

/** Turns measured lanes into the records of one road, or of several in a row. */
final class RoadFitter {
  /** Metres between a border as written and where it should be. */
  private static final double BORDER = 0.01;

  /** Metres of height, and radians of superelevation, by which the records may miss. */
  private static final double HEIGHT = 0.01;

  private static final double ROLL = 0.001;

  /** Metres over which a connecting road goes over from the borders that it meets to its own. */
  private static final double BLEND = 4;

  private final CrossSectionSamples samples;
  private final RoadLanes lanes;
  private final LaneStack stack;
  private final CrossSlope surface;

  RoadFitter(CrossSectionSamples samples, LaneStack stack) {
    this.samples = samples;
    this.stack = stack;
    lanes = samples.lanes();
    surface = new CrossSlope(samples);
  }

  boolean holdsHeights() {
    return surface.holdsEveryLane();
  }

  /** A lane's id in the file. A median is the first lane of the oncoming side. */
  int id(int lane) {
    int along = lanes.along().size();
    return lanes.outwards().sign()
        * (lane < along ? lane + 1 : along - lane - (stack.hasMedian() ? 2 : 1));
  }

  /** How a lane meets the junction at the road's start or end. */
  LaneEnd end(int lane, boolean atEnd) {
    int i = atEnd ? samples.steps() : 0;
    int sense = lanes.sense(lane);
    double offset = samples.offset(lane, i);
    Pose reference = samples.reference().pose(samples.station(i));
    Pose centre =
        new Pose(reference.moved(0, lanes.outwards().sign() * offset), reference.heading());

    return new LaneEnd(
        sense > 0 ? centre : centre.reversed(),
        lanes.path(lane),
        samples.station(lane, i),
        sense * (stack.inner(lane)[i] - offset),
        sense * (stack.outer(lane)[i] - offset),
        surface.heights()[i] + surface.banks()[i] * offset,
        sense * surface.banks()[i]);
  }

  /**
   * Makes a connecting road take up borders and heights exactly where the lanes of a road leave
   * off.
   */
  void meet(List<LaneEnd> ends, boolean atEnd) {
    LaneEnd first = ends.get(0);
    for (int k = 0; k < ends.size(); k++) {
      double offset = lanes.outwards().sign() * first.centre().left(ends.get(k).centre().point());
      blend(stack.inner(k), offset + ends.get(k).inner(), atEnd);
      blend(stack.outer(k), offset + ends.get(k).outer(), atEnd);
    }
    if (Double.isNaN(surface.heights()[0])) {
      Arrays.fill(surface.heights(), first.height());
    }
    if (!Double.isNaN(first.height())) {
      blend(surface.heights(), first.height(), atEnd);
    }
    blend(surface.banks(), first.bank(), atEnd);
  }

  private void blend(double[] values, double wanted, boolean atEnd) {
    int last = values.length - 1;
    double miss = wanted - values[atEnd ? last : 0];
    double reach = Math.min(last, BLEND / samples.step());
    for (int i = 0; i < reach; i++) {
      double rest = 1 - i / reach;
      values[atEnd ? last - i : i] += miss * rest * rest * (3 - 2 * rest);
    }
  }

  /** The roads between the breaks. */
  List<Road> roads(SectionBreaks breaks) {
    double step = samples.step();
    int sign = lanes.outwards().sign();
    boolean known = !Double.isNaN(surface.heights()[0]);
    CubicFit roll =
        new CubicFit(
            Arrays.stream(surface.banks()).map(Math::atan).toArray(), step, breaks.roads(), ROLL);
    CubicFit elevation =
        new CubicFit(
            known ? surface.heights() : new double[surface.heights().length],
            step,
            breaks.roads(),
            HEIGHT);
    // Offsets are measured up the bank, not in the plane.
    double[] stretch =
        IntStream.rangeClosed(0, samples.steps())
            .mapToDouble(i -> 1 / Math.cos(roll.at(i)))
            .toArray();
    CubicFit offset =
        new CubicFit(
            IntStream.range(0, stretch.length)
                .mapToDouble(i -> stack.inner(0)[i] * stretch[i])
                .toArray(),
            step,
            breaks.sections(),
            BORDER);
    SortedMap<Integer, CubicFit> widths = widths(offset, stretch, breaks.sections());
    List<Road> roads = new ArrayList<>();
    for (int r = 1, s = 1; r < breaks.roads().size(); r++) {
      int from = breaks.roads().get(r - 1);
      int to = breaks.roads().get(r);
      List<Section> sections = new ArrayList<>();
      for (; s < breaks.sections().size() && breaks.sections().get(s) <= to; s++) {
        int first = breaks.sections().get(s - 1);
        sections.add(
            new Section(
                (first - from) * step, sectionLanes(widths, first, breaks.sections().get(s))));
      }
      boolean banked = Arrays.stream(surface.banks(), from, to + 1).anyMatch(bank -> bank != 0);
      roads.add(
          new Road(
              samples.reference().part(samples.station(from), samples.station(to)),
              known ? elevation.part(from, to, 1) : List.of(),
              banked ? roll.part(from, to, sign) : List.of(),
              offset.part(from, to, sign),
              sections));
    }
    return roads;
  }

  /**
   * By id from left to right. Each starts from the border before it as written, so errors do not
   * add up.
   */
  private SortedMap<Integer, CubicFit> widths(
      CubicFit offset, double[] stretch, List<Integer> breaks) {
    SortedMap<Integer, CubicFit> widths = new TreeMap<>(Comparator.reverseOrder());
    double[] edge = new double[stretch.length];
    for (int k = 0; k < lanes.size(); k++) {
      if (k == 0 || k == lanes.along().size()) {
        Arrays.setAll(edge, offset::at);
      }
      if (k == lanes.along().size() && stack.hasMedian()) {
        widths.put(-lanes.outwards().sign(), widthUpTo(stack.inner(k), -1, edge, stretch, breaks));
      }
      widths.put(id(k), widthUpTo(stack.outer(k), lanes.sense(k), edge, stretch, breaks));
    }
    return widths;
  }

  /** Fits the width from an edge to a border, and moves the edge on by it. */
  private CubicFit widthUpTo(
      double[] border, int sense, double[] edge, double[] stretch, List<Integer> breaks) {
    double[] wanted = new double[edge.length];
    Arrays.setAll(wanted, i -> sense * (border[i] * stretch[i] - edge[i]));
    CubicFit width = new CubicFit(wanted, samples.step(), breaks, BORDER);
    Arrays.setAll(edge, i -> edge[i] + sense * width.at(i));
    return width;
  }

  private List<SectionLane> sectionLanes(SortedMap<Integer, CubicFit> widths, int from, int to) {
    Map<Integer, Segment> segments = new HashMap<>();
    for (int k = 0; k < lanes.size(); k++) {
      segments.put(id(k), samples.segment(k, (from + to) / 2));
    }
    return widths.entrySet().stream()
        .map(
            lane ->
                new SectionLane(
                    lane.getKey(), lane.getValue().part(from, to, 1), segments.get(lane.getKey())))
        .toList();
  }
}
