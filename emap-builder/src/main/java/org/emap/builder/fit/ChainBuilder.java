package org.emap.builder.fit;

import java.util.ArrayList;
import java.util.List;
import org.emap.format.Clothoid;
import org.emap.format.Segment;
import org.emap.format.internal.Clothoids;

/**
 * Works along a lane, planning a few clothoids ahead and finishing the first of them. No piece is
 * accepted until its exact curve has been measured against every one of its vertices.
 */
final class ChainBuilder {
  /** Times that a piece is planned before the vertices are simply joined. One is usual. */
  private static final int MAX_ATTEMPTS = 8;

  private final DevelopedLane lane;
  private final EndCondition end;

  private final double maxKink;
  private final ChainFit fit;
  private final BreakPoints breaks;
  private final List<VertexRun> plan = new ArrayList<>();
  private final List<Segment> pieces = new ArrayList<>();

  /** The vertex that the finished pieces reach, and how they arrive there. */
  private int reached;

  private EndCondition joint;

  ChainBuilder(DevelopedLane lane, EndCondition start, EndCondition end, boolean smooth) {

    this.lane = lane;
    this.end = end;

    maxKink = smooth ? 0 : EndCondition.MAX_KINK;
    fit = new ChainFit(lane, end, maxKink);
    breaks = new BreakPoints(lane, fit);
    joint = start;
    lane.allowFor(0, start);
    lane.allowFor(lane.last(), end);
  }

  List<Segment> build() {
    while (reached < lane.last()) {
      if (!addPlannedPiece()) {
        plan.clear();
        addShortPiece();
      }
    }
    return pieces;
  }

  private boolean addPlannedPiece() {
    fit.startAt(reached, joint);
    for (int attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      breaks.extend(reached, plan);
      if (!solvePlan()) {
        return false;
      }
      VertexRun first = plan.get(0);
      EndCondition next = fit.firstEnd(first);
      if (joint.point().distanceTo(next.point()) < GapFiller.SAME) {
        return false;
      }
      Clothoid curve =
          Clothoids.between(joint.point(), fit.firstHeading(first), next.point(), next.heading());
      Deviations residuals = new Deviations(curve, lane.line(), reached, first.to);
      if (residuals.keepTo(lane.tolerance())) {
        accept(residuals, next);
        plan.remove(0);
        return true;
      }
      lane.relinearise(reached, fit.firstCubic(first), residuals);
      plan.set(0, breaks.run(reached, first.to));
      if (!solvePlan()) {
        plan.clear();
      }
    }
    return false;
  }

  /** Solves as much of the plan as still fits, and drops the rest. */
  private boolean solvePlan() {
    while (!plan.isEmpty() && !fit.solve(plan)) {
      plan.remove(plan.size() - 1);
    }
    return !plan.isEmpty();
  }

  /** Goes right to a near vertex. That cannot fail, since the very next has none before it. */
  private void addShortPiece() {
    int near = lane.after(reached, Anchors.MIN_EDGE);
    int to = lane.span(near, lane.last()) < Anchors.MIN_EDGE ? lane.last() : near;
    for (; to > reached; to = (reached + to) / 2) {
      double heading = to == lane.last() ? end.heading() : lane.heading(to);
      EndCondition next = new EndCondition(lane.point(to), heading, maxKink);
      if (joint.point().distanceTo(next.point()) >= GapFiller.SAME / 2) {
        Clothoid curve =
            maxKink == 0
                ? Clothoids.between(joint.point(), joint.heading(), next.point(), heading)
                : Clothoids.line(joint.point(), next.point());
        Deviations residuals = new Deviations(curve, lane.line(), reached, to);
        if (to == reached + 1 || residuals.keepTo(lane.tolerance())) {
          accept(residuals, next);
          return;
        }
      }
    }
    // The curve so far happens to end on the next vertex.
    reached++;
  }

  private void accept(Deviations residuals, EndCondition next) {
    pieces.add(residuals.segment());
    reached = residuals.to();
    joint = next;
  }
}
