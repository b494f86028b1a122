package org.emap.builder.fit;

import static org.emap.builder.fit.QuadraticProgram.SIZE;
import static org.emap.builder.fit.VertexRun.SHAPE;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.emap.format.internal.Angles;
import org.emap.format.internal.Cubic;

/**
 * Fits a few successive clothoids together, with their break points given: the chain nearest to the
 * filter's clothoids that keeps every vertex in its band, every kink small and every curvature
 * justified, if there is one. Holds the last solution, and is not thread-safe.
 */
final class ChainFit {
  /**
   * The longest chain, of three unknowns each. A fourth clothoid saves under 1 % of the segments.
   */
  static final int MAX_RUNS = SIZE / 3;

  /** A kink at its limit costs as much as this many metres of lane at the edge of the band. */
  private static final double KINK_COST = 100;

  /** Metres, radians or 1/m by which a limit may be broken through rounding. */
  private static final double ROUNDING = 1e-8;

  /** A solution takes about ten steps; this many means that rounding has made them cycle. */
  private static final int MAX_STEPS = 200;

  /** 1/m. Anything sharper is a fault of the survey, better shown by a kink than by a curl. */
  private static final double MAX_CURVATURE = 1;

  private static final int FIXED = -1;

  private final DevelopedLane lane;
  private final EndCondition end;
  private final double maxKink;
  private final QuadraticProgram program = new QuadraticProgram();
  private final DMatrixRMaj hessian = new DMatrixRMaj(SIZE, SIZE);
  private final double[] gradient = new double[SIZE];
  private final double[] normal = new double[SIZE];
  private final double[] row = new double[SHAPE + 1];

  /**
   * The heading wanted at the start, every run's shape, and two places on (like a next shape) the
   * heading wanted at the lane's end. So each kink is between entries 4k and 4k + 2.
   */
  private final double[] values = new double[SHAPE * MAX_RUNS + 3];

  /** The unknown that each value is, or FIXED. Values that must be equal share one. */
  private final int[] unknowns = new int[values.length];

  /** The largest kink before each run and after the last; 0 where none needs watching. */
  private final double[] kinks = new double[MAX_RUNS + 1];

  private double constant;
  private double startOffset;
  private double startHeading;
  private double startSlack;

  /** A fit on a lane that must finish at {@code end}, with kinks up to {@code maxKink} radians. */
  ChainFit(DevelopedLane lane, EndCondition end, double maxKink) {
    this.lane = lane;
    this.end = end;
    this.maxKink = maxKink;
  }

  /** Makes the chains from now on begin at a joint abreast of a vertex. */
  void startAt(int vertex, EndCondition start) {
    startOffset = lane.offset(vertex, start.point());
    startHeading = Angles.wrap(start.heading() - lane.heading(vertex));
    startSlack = start.slack();
  }

  /** Whether there is a chain on these runs. If so, the other methods describe it. */
  boolean solve(List<VertexRun> chain) {
    int size = assignUnknowns(chain);
    hessian.reshape(size, size);
    hessian.zero();
    Arrays.fill(gradient, 0);
    constant = 0;
    addCosts(chain);
    if (!program.minimise(hessian, gradient, constant)) {
      return false;
    }
    for (int step = 0; step < MAX_STEPS; step++) {
      takeSolution();
      double shortfall = brokenLimit(chain);
      if (shortfall == 0) {
        return true;
      }
      if (!program.require(normal, shortfall)) {
        return false;
      }
    }
    return false;
  }

  /** How far the chain is from its vertices and how much it kinks; only for comparing. */
  double cost() {
    return program.cost();
  }

  /** The first clothoid in the developed lane. */
  Cubic firstCubic(VertexRun first) {
    return first.cubic(values, 1);
  }

  /** Radians at which the first clothoid begins. */
  double firstHeading(VertexRun first) {
    return lane.heading(first.from) + values[2];
  }

  /** Where the first clothoid ends, and so the second must begin. */
  EndCondition firstEnd(VertexRun first) {
    return new EndCondition(
        lane.point(first.to, values[3]), lane.heading(first.to) + values[4], maxKink);
  }

  private void takeSolution() {
    for (int i = 0; i < values.length; i++) {
      values[i] = unknowns[i] == FIXED ? values[i] : program.value(unknowns[i]);
    }
  }

  private int assignUnknowns(List<VertexRun> chain) {
    Arrays.fill(unknowns, FIXED);
    Arrays.fill(values, 0);
    values[0] = startHeading;
    values[1] = startOffset;
    values[2] = startHeading;
    int count = 0;
    for (int k = 0; k < chain.size(); k++) {
      int at = 1 + SHAPE * k;
      boolean closes = chain.get(k).to == lane.last();
      kinks[k] = k == 0 ? startSlack : maxKink;
      kinks[k + 1] = closes ? end.slack() : 0;
      unknowns[at] = k == 0 ? FIXED : unknowns[at - 2];
      unknowns[at + 1] = kinks[k] == 0 ? unknowns[at - 1] : count++;
      unknowns[at + 2] = closes ? FIXED : count++;
      unknowns[at + 3] = closes && end.slack() == 0 ? FIXED : count++;
      if (closes) {
        values[at + 3] = Angles.wrap(end.heading() - lane.heading(lane.last()));
        values[at + 5] = values[at + 3];
      }
    }
    return count;
  }

  private void addCosts(List<VertexRun> chain) {
    for (int k = 0; k < chain.size(); k++) {
      VertexRun run = chain.get(k);
      int at = 1 + SHAPE * k;
      for (int i = 0; i < SHAPE; i++) {
        for (int j = 0; j < SHAPE; j++) {
          addProduct(at + i, at + j, run.moment(i, j));
        }
        addTerm(at + i, run.moment(i, SHAPE));
      }
      constant += run.moment(SHAPE, SHAPE);
    }

    for (int k = 0; k <= chain.size(); k++) {
      int before = SHAPE * k;
      if (kinks[k] > 0) {
        double weight = KINK_COST / (kinks[k] * kinks[k]);
        addProduct(before, before, weight);
        addProduct(before, before + 2, -weight);
        addProduct(before + 2, before, -weight);
        addProduct(before + 2, before + 2, weight);
      }
    }
  }

  /** Adds factor × value i × value j to the cost. */
  private void addProduct(int i, int j, double factor) {
    if (unknowns[i] == FIXED) {
      addTerm(j, factor * values[i] / 2);
    } else if (unknowns[j] == FIXED) {
      addTerm(i, factor * values[j] / 2);
    } else {
      hessian.data[unknowns[i] * hessian.numCols + unknowns[j]] += factor;
    }
  }

  /** Adds 2 × factor × value i to the cost. */
  private void addTerm(int i, double factor) {
    if (unknowns[i] == FIXED) {
      constant += 2 * factor * values[i];
    } else {
      gradient[unknowns[i]] += factor;
    }
  }

  /**
   * By how much some limit is broken, with its normal filled in; 0 if all hold. Cheap ones first.
   */
  private double brokenLimit(List<VertexRun> chain) {
    double shortfall = brokenBand(chain, false);
    for (int k = chain.size(); k >= 0 && shortfall == 0; k--) {
      shortfall = brokenKink(k);
    }
    for (int k = chain.size() - 1; k >= 0 && shortfall == 0; k--) {
      shortfall = brokenCurvature(chain.get(k), 1 + SHAPE * k);
    }
    return shortfall == 0 ? brokenBand(chain, true) : shortfall;
  }

  private double brokenBand(List<VertexRun> chain, boolean all) {
    for (int k = chain.size() - 1; k >= 0; k--) {
      VertexRun run = chain.get(k);
      int at = 1 + SHAPE * k;
      int vertex = run.worst(run.cubic(values, at), all, 2 * ROUNDING);
      if (vertex >= 0) {
        run.offsetRow(vertex, row);
        return brokenRow(at, lane.band(vertex));
      }
    }
    return 0;
  }

  private double brokenKink(int joint) {
    int before = SHAPE * joint;
    double kink = values[before + 2] - values[before];
    if (kinks[joint] == 0 || Math.abs(kink) <= kinks[joint] + ROUNDING) {
      return 0;
    }
    Arrays.fill(normal, 0);
    addToNormal(before, Math.signum(kink));
    addToNormal(before + 2, -Math.signum(kink));
    return Math.abs(kink) - kinks[joint];
  }

  private double brokenCurvature(VertexRun run, int at) {
    double limit = maxKink > 0 ? Math.min(MAX_CURVATURE, run.maxCurvature) : run.maxCurvature;
    run.curvatureRow(false, row);
    double shortfall = brokenRow(at, limit);
    if (shortfall > 0) {
      return shortfall;
    }
    run.curvatureRow(true, row);
    return brokenRow(at, limit);
  }

  private double brokenRow(int at, double limit) {
    double value = row[SHAPE];
    for (int i = 0; i < SHAPE; i++) {
      value += row[i] * values[at + i];
    }
    if (Math.abs(value) <= limit + ROUNDING) {
      return 0;
    }
    Arrays.fill(normal, 0);
    for (int i = 0; i < SHAPE; i++) {
      addToNormal(at + i, -Math.signum(value) * row[i]);
    }
    return Math.abs(value) - limit;
  }

  private void addToNormal(int i, double factor) {
    if (unknowns[i] != FIXED) {
      normal[unknowns[i]] += factor;
    }
  }
}
