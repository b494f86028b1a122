package org.emap.builder.fit;

import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.emap.builder.network.Centreline;
import org.emap.builder.network.FrontLinks;
import org.emap.builder.network.LaneNetwork;
import org.emap.format.Segment;
import org.emap.format.internal.Parallel;

/**
 * Fits clothoid segments to centrelines (the paper's Section III).
 *
 * <p>Every vertex is within the tolerance of its lane's curve, measured on the final curve, and
 * every vertex that lies further along than the one before is within 10 cm of the height profile. A
 * lane begins and ends on its end vertices, and each segment ends where the next begins, to
 * rounding. Time is linear in the number of vertices. Lanes are fitted in parallel, and the result
 * does not depend on the thread count.
 *
 * <p>A line whose noise exceeds the tolerance is followed all the same, with up to one segment a
 * vertex. Where a line doubles back on itself it keeps a kink, even in a smooth fit. A line with no
 * length is refused with an {@link IllegalArgumentException}.
 */
public final class NetworkFitter {
  private NetworkFitter() {}

  /**
   * The segments of a surveyed network, with ids from 1 in the order of its lanes and front links
   * only. Vertices that are far apart are taken as samples of a smooth path.
   *
   * @param tolerance metres
   */
  public static List<Segment> fit(LaneNetwork network, double tolerance, FitMethod method) {
    return joined(fitEach(network, tolerance, method), i -> network.lanes().get(i).front());
  }

  /** The same segments lane by lane, with no ids or links. */
  public static List<List<Segment>> fitEach(
      LaneNetwork network, double tolerance, FitMethod method) {
    List<Centreline> lines = Parallel.map(network.lanes(), lane -> GapFiller.curved(lane.line()));
    Junctions junctions = new Junctions(network, lines);
    if (method != FitMethod.SMOOTH) {
      return fitAll(lines, new LaneFitter(tolerance, method), junctions::kinked);
    }
    EndCondition[] joints =
        junctions.smooth(
            fitAll(lines, new LaneFitter(tolerance, FitMethod.TIGHT), junctions::kinked));
    return fitAll(lines, new LaneFitter(tolerance, method), end -> joints[end]);
  }

  /**
   * The segments of one drawn line, with ids from 1 and chained by front links. Its long edges are
   * taken as straight.
   *
   * @param tolerance metres
   */
  public static List<Segment> fit(Centreline drawn, double tolerance) {
    Centreline line = GapFiller.straight(drawn);
    List<Segment> pieces =
        new LaneFitter(tolerance, FitMethod.TIGHT)
            .fit(line, EndCondition.startOf(line), EndCondition.endOf(line));
    return joined(List.of(pieces), i -> List.of());
  }

  private static List<List<Segment>> fitAll(
      List<Centreline> lines, LaneFitter fitter, IntFunction<EndCondition> ends) {
    return Parallel.map(
        lines.size(), i -> fitter.fit(lines.get(i), ends.apply(2 * i), ends.apply(2 * i + 1)));
  }

  private static List<Segment> joined(List<List<Segment>> lanes, IntFunction<List<Integer>> front) {
    PrimitiveIterator.OfInt ids = IntStream.iterate(1, id -> id + 1).iterator();
    return FrontLinks.join(lanes, front, (lane, k) -> ids.nextInt()).stream()
        .flatMap(List::stream)
        .toList();
  }
}
