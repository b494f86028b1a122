package org.emap.builder.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.emap.format.Clothoid;
import org.emap.format.Point;
import org.emap.format.Segment;
import org.emap.format.internal.Clothoids;

/**
 * The paper's fit: each segment is the state of a {@link ClothoidFilter}, grown until the tolerance
 * would break, and the next starts where it ends. Heading and curvature may jump there.
 */
record FilterChain(DevelopedLane lane) {
  /** Metres: as good as exact, which makes a segment start on the end of the one before. */
  private static final double ON_THE_JOINT = 1e-10;

  /** Share of the tolerance that is taken for the error of a vertex. */
  private static final double NOISE = 0.2;

  /**
   * Share of the tolerance by which a segment may miss its last vertex. The next one starts there,
   * and from the very edge of the band it would have to swerve back at once.
   */
  private static final double END_MISS = 0.8;

  /** Share of its vertices that a segment gives up each time that it fails the measuring. */
  private static final double RETREAT = 0.03;

  /** The segments from the first vertex to the last. */
  List<Segment> build() {
    List<Segment> segments = new ArrayList<>();
    Point joint = lane.point(0);
    for (int from = 0; from < lane.last(); ) {
      if (joint.distanceTo(lane.point(from + 1)) < GapFiller.SAME / 2) {
        from++;
      } else {
        Deviations measured = longest(joint, from);
        segments.add(measured.segment());
        joint = segments.get(segments.size() - 1).curve().end();
        from = measured.to();
      }
    }
    return segments;
  }

  /**
   * The latest state whose curve holds all its vertices, for a new one moves it away from the old.
   */
  private Deviations longest(Point joint, int from) {
    List<ClothoidFilter> states = grow(joint, from);
    for (int count = states.size(); count > 0; count -= 1 + (int) (RETREAT * count)) {
      ClothoidFilter filter = states.get(count - 1);
      int to = from + count;
      Optional<Deviations> measured =
          (to == lane.last()
                  ? filter.pinned()
                  : canEnd(filter, to) ? Optional.of(filter.curve()) : Optional.<Clothoid>empty())
              .map(curve -> new Deviations(curve, lane.line(), from, to))
              .filter(deviations -> deviations.keepTo(lane.tolerance()));
      if (measured.isPresent()) {
        return measured.get();
      }
    }
    return new Deviations(Clothoids.line(joint, lane.point(from + 1)), lane.line(), from, from + 1);
  }

  /** The filter after each vertex, up to the first that it cannot follow. */
  private List<ClothoidFilter> grow(Point joint, int from) {
    List<ClothoidFilter> states = new ArrayList<>();
    ClothoidFilter filter = new ClothoidFilter(joint, lane.heading(from), ON_THE_JOINT);
    for (int to = from + 1; to <= lane.last() && BreakPoints.isInReach(lane, from, to); to++) {
      filter = filter.grown(lane.point(to), NOISE * lane.tolerance());
      if (!(Math.abs(filter.residual()) <= lane.tolerance())) {
        break;
      }
      states.add(filter);
    }
    return states;
  }

  private boolean canEnd(ClothoidFilter filter, int vertex) {
    return filter.length() >= GapFiller.SAME
        && Math.abs(filter.residual()) <= END_MISS * lane.tolerance()
        && lane.span(vertex, lane.last()) >= Anchors.MIN_EDGE;
  }
}
