package org.emap.exchange.opendrive;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.emap.exchange.TrafficRules;
import org.emap.exchange.lanes.LanePath;
import org.emap.exchange.lanes.Range;
import org.emap.format.internal.Side;

/** Gives their shape to the roads between junctions, and to the connecting roads that join them. */
final class RoadBuilder {
  /** Metres that a road leaves to a junction, so that no connecting road is of zero length. */
  private static final double SETBACK = 1.5;

  /**
   * The same where a lane of the road goes no farther, and so loses what is left to the junction.
   */
  private static final double LEAST_SETBACK = 0.08;

  /** Metres by which a lane that is drawn on straight may miss the lane that follows it. */
  private static final double MAX_MISS = 0.04;

  /** Metres of road that are left, whatever its junctions would like to take. */
  private static final double MIN_LEFT = 4;

  /** Metres. Lanes that are abreast for less than this stay separate roads. */
  private static final double MIN_SHARED = 0.5;

  private final Side outwards;
  private final TrafficRules rules;

  /**
   * Roads in a row that have the same lanes.
   *
   * @param lanes those that run along, then those against, each from the innermost
   * @param holdsHeights whether every lane is close to the surface of its road
   */
  record RoadChain<T>(List<Road> roads, List<ChainLane<T>> lanes, boolean holdsHeights) {}

  /** A lane of a chain: what it was made of, its id in the file, and its ends in driving order. */
  record ChainLane<T>(
      T source, int id, boolean along, LanePath path, LaneEnd entry, LaneEnd exit) {}

  /** A way through a junction, and the lanes of the map that it has between those of two roads. */
  record Movement(LaneEnd from, List<LanePath> between, LaneEnd to) {
    LanePath path() {
      List<LanePath> parts = new ArrayList<>(List.of(from.path()));
      parts.addAll(between);
      parts.add(to.path());
      return LanePath.join(parts).part(from.station(), from.station() + length());
    }

    private double length() {
      return from.path().length()
          - from.station()
          + between.stream().mapToDouble(LanePath::length).sum()
          + to.station();
    }

    /** Whether it has room and is still met, if a road runs on beyond the end of its lane. */
    boolean fits() {
      if (from.station() < from.path().length() && to.station() > 0 && length() > LEAST_SETBACK) {
        return true;
      }
      LanePath path = path();
      return length() > LEAST_SETBACK
          && path.pose(0).point().distanceTo(from.centre().point()) < MAX_MISS
          && path.pose(path.length()).point().distanceTo(to.centre().point()) < MAX_MISS;
    }
  }

  RoadBuilder(Side outwards, TrafficRules rules) {
    this.outwards = outwards;
    this.rules = rules;
  }

  /**
   * One chain for the lanes of a street, or several side by side if they do not stack.
   *
   * @param whole whether a road reaches to the last of its lanes' open ends, so that the others are
   *     drawn on; if not, it stops at the first
   */
  List<RoadChain<RoadLane>> street(
      List<RoadLane> along, List<RoadLane> against, boolean loop, boolean whole) {
    RoadLanes lanes =
        new RoadLanes(
            along.stream().map(RoadLane::path).toList(),
            against.stream().map(RoadLane::path).toList(),
            outwards);
    double shared = lanes.shared(0, 0).length();
    double before = setback(along, against);
    double after = setback(against, along);
    double spare = Math.max(shared / 2, shared - MIN_LEFT);
    double share = before + after > spare ? spare / (before + after) : 1;
    Range range = lanes.shared(share * before, share * after);
    int parting = against.isEmpty() ? 1 : along.size();
    if (lanes.size() == 1 || range.length() >= MIN_SHARED) {
      List<RoadLane> sources = Stream.concat(along.stream(), against.stream()).toList();
      range = whole ? withOpenEnds(range, lanes, sources) : range;
      CrossSectionSamples samples =
          new CrossSectionSamples(
              lanes,
              lanes.reference(
                  range, lanes.path(0).pose(range.from()), lanes.path(0).pose(range.to())),
              CrossSectionSamples.STEP);
      LaneStack stack = new LaneStack(samples);
      if (!stack.isCramped()) {

        return List.of(
            chain(
                sources,
                lanes,
                new RoadFitter(samples, stack),
                SectionBreaks.outside(samples, stack, rules, loop)));
      }
      parting = stack.parting();
    }
    List<RoadChain<RoadLane>> chains =
        new ArrayList<>(street(along.subList(0, parting), List.of(), loop, whole));
    chains.addAll(
        street(
            against.isEmpty() ? along.subList(parting, along.size()) : against,
            List.of(),
            loop,
            whole));
    return chains;
  }

  private static Range withOpenEnds(Range range, RoadLanes lanes, List<RoadLane> sources) {
    double from = range.from();
    double to = range.to();
    for (int k = 0; k < lanes.size(); k++) {
      boolean begins = !sources.get(k).first().hasPredecessor();
      boolean finishes = !sources.get(k).last().hasSuccessor();
      if (lanes.sense(k) > 0 ? begins : finishes) {
        from = Math.min(from, lanes.abreastOfEnd(k, false));
      }
      if (lanes.sense(k) > 0 ? finishes : begins) {
        to = Math.max(to, lanes.abreastOfEnd(k, true));
      }
    }
    return new Range(from, to);
  }

  /** At an end of a road where some lanes begin and the oncoming ones finish. */
  private static double setback(List<RoadLane> beginning, List<RoadLane> finishing) {
    DoubleSummaryStatistics wanted =
        DoubleStream.concat(
                beginning.stream()
                    .mapToDouble(
                        lane ->
                            lane.first().hasPredecessor() ? SETBACK + lane.setbacks().start() : 0),
                finishing.stream()
                    .mapToDouble(
                        lane -> lane.last().hasSuccessor() ? SETBACK + lane.setbacks().end() : 0))
            .summaryStatistics();
    return wanted.getMin() == 0 ? Math.min(wanted.getMax(), LEAST_SETBACK) : wanted.getMax();
  }

  /** One connecting road for movements that lie side by side, from the innermost; or several. */
  <T> List<RoadChain<T>> connecting(List<T> sources, Function<T, Movement> movementOf) {
    List<Movement> movements = sources.stream().map(movementOf).toList();
    RoadLanes lanes =
        new RoadLanes(movements.stream().map(Movement::path).toList(), List.of(), outwards);
    ReferenceLine reference =
        lanes.reference(
            new Range(0, lanes.path(0).length()),
            movements.get(0).from.centre(),
            movements.get(0).to.centre());
    CrossSectionSamples samples =
        new CrossSectionSamples(lanes, reference, CrossSectionSamples.STEP);
    LaneStack stack = new LaneStack(samples);
    if (stack.isCramped()) {
      List<RoadChain<T>> chains =
          new ArrayList<>(connecting(sources.subList(0, stack.parting()), movementOf));
      chains.addAll(connecting(sources.subList(stack.parting(), sources.size()), movementOf));
      return chains;
    }
    RoadFitter fitter = new RoadFitter(samples, stack);
    fitter.meet(movements.stream().map(Movement::from).toList(), false);
    fitter.meet(movements.stream().map(Movement::to).toList(), true);
    return List.of(chain(sources, lanes, fitter, SectionBreaks.inJunction(samples, rules)));
  }

  private static <T> RoadChain<T> chain(
      List<T> sources, RoadLanes lanes, RoadFitter fitter, SectionBreaks breaks) {
    List<ChainLane<T>> chained = new ArrayList<>();
    for (int k = 0; k < lanes.size(); k++) {
      boolean along = lanes.sense(k) > 0;
      chained.add(
          new ChainLane<>(
              sources.get(k),
              fitter.id(k),
              along,
              lanes.path(k),
              fitter.end(k, !along),
              fitter.end(k, along)));
    }
    return new RoadChain<>(fitter.roads(breaks), chained, fitter.holdsHeights());
  }
}
