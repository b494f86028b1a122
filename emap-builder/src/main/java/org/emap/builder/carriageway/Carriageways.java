package org.emap.builder.carriageway;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.emap.builder.network.LaneNetwork;
import org.emap.format.LinkKind;
import org.emap.format.Segment;
import org.emap.format.internal.Side;
import org.emap.format.internal.Strand;

/**
 * Which lanes run side by side, and where, by the {@link NeighbourRule}. A strand has at most one
 * neighbour a side at any station, and is that neighbour's neighbour too. No rule knows which side
 * traffic keeps to, and the result does not depend on the number of threads.
 *
 * <p>Lines show no paint and no kerb: a service road 4 m from the carriageway is taken for a lane
 * of it, and without heights so is a flyover that runs along it.
 */
public final class Carriageways {
  /** More than any toll plaza has; ends a walk across lanes that lie in a spiral. */
  public static final int MAX_LANES_A_SIDE = 50;

  private final List<Strand> strands;
  private final Adjacencies table;

  /** For each strand and side, adjacencies by rising station. */
  private record Adjacencies(List<List<Adjacency>> rows) {
    List<Adjacency> row(int strand, Side side) {
      return rows.get(2 * strand + (side == Side.LEFT ? 0 : 1));
    }

    List<Adjacency> within(int strand, Side side, double from, double to) {
      List<Adjacency> row = row(strand, side);
      int low = 0;
      for (int high = row.size(); low < high; ) {
        int middle = (low + high) >>> 1;
        if (row.get(middle).to() < from) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      int end = low;
      while (end < row.size() && row.get(end).from() <= to) {
        end++;
      }
      return row.subList(low, end);
    }
  }

  private Carriageways(List<LaneShape> courses, int[][] front) {
    strands = StrandChainer.chain(courses, front);
    table = mutual(chosen(strands, courses));
  }

  /** Of lanes before the fit; a strand's pieces are places in the network. */
  public static Carriageways of(LaneNetwork network) {
    List<LaneNetwork.Lane> lanes = network.lanes();
    int[][] front = new int[lanes.size()][];
    Arrays.setAll(front, i -> lanes.get(i).front().stream().mapToInt(Integer::intValue).toArray());
    return new Carriageways(lanes.stream().map(lane -> LaneShape.of(lane.line())).toList(), front);
  }

  /** Of segments; a strand's pieces are places in the list, which {@code places} gives by id. */
  public static Carriageways of(List<Segment> segments, Map<Integer, Integer> places) {
    int[][] front = new int[segments.size()][];
    Arrays.setAll(
        front,
        i ->
            Arrays.stream(segments.get(i).neighbours(LinkKind.FRONT))
                .map(id -> places.getOrDefault(id, -1))
                .filter(place -> place >= 0)
                .toArray());
    return new Carriageways(segments.stream().map(LaneShape::of).toList(), front);
  }

  /** Every piece of lane is in one of these. */
  public List<Strand> strands() {
    return strands;
  }

  /** The neighbours on one side of a strand, by rising station. */
  public List<Adjacency> beside(int strand, Side side) {
    return table.row(strand, side);
  }

  /** Those of them that touch the stations from {@code from} to {@code to}. */
  public List<Adjacency> beside(int strand, Side side, double from, double to) {
    return table.within(strand, side, from, to);
  }

  private static Adjacencies chosen(List<Strand> strands, List<LaneShape> courses) {
    List<Probes> probes = strands.parallelStream().map(s -> Probes.along(s, courses)).toList();
    SideSearch search = new SideSearch(probes);
    return new Adjacencies(
        IntStream.range(0, strands.size())
            .parallel()
            .boxed()
            .flatMap(
                i -> {
                  List<Sighting> seen = search.from(i);
                  NeighbourChoice choice =
                      new NeighbourChoice(strands, strands.get(i), probes.get(i).size());
                  return Stream.of(Side.LEFT, Side.RIGHT).map(side -> choice.choose(seen, side));
                })
            .toList());
  }

  /** Keeps the stretches on which two strands have chosen each other. */
  private static Adjacencies mutual(Adjacencies chosen) {
    Adjacencies mutual =
        new Adjacencies(
            chosen.rows.stream().<List<Adjacency>>map(row -> new ArrayList<>()).toList());
    for (int row = 0; row < chosen.rows.size(); row++) {
      int strand = row / 2;
      for (Adjacency view : chosen.rows.get(row)) {
        if (view.leads(strand)) {
          for (Adjacency shared : shared(strand, view, chosen)) {
            Adjacency back = shared.seenFromOther(strand);
            mutual.row(strand, shared.side()).add(shared);
            mutual.row(shared.other(), back.side()).add(back);
          }
        }
      }
    }
    mutual.rows.forEach(row -> row.sort(Comparator.comparingDouble(Adjacency::from)));
    return mutual;
  }

  private static List<Adjacency> shared(int strand, Adjacency view, Adjacencies chosen) {
    Adjacency hoped = view.seenFromOther(strand);
    List<Adjacency> shared = new ArrayList<>();
    for (Adjacency reply : chosen.within(view.other(), hoped.side(), hoped.from(), hoped.to())) {
      if (reply.other() == strand && reply.oncoming() == view.oncoming()) {
        double start = view.fromOther().applyAsDouble(reply.from());
        double end = view.fromOther().applyAsDouble(reply.to());
        double from = Math.max(view.from(), Math.min(start, end));
        double to = Math.min(view.to(), Math.max(start, end));
        double middle = (from + to) / 2;
        double back = reply.toOther().applyAsDouble(view.toOther().applyAsDouble(middle));
        // A strand that comes round again may have been chosen for its other lap.
        if (to > from && Math.abs(back - middle) < Sighting.STATION_SLACK) {
          shared.add(view.between(from, to));
        }
      }
    }
    return shared;
  }
}
