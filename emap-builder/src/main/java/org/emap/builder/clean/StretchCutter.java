package org.emap.builder.clean;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.emap.builder.clean.Stretch.Break;
import org.emap.format.Trajectory;

/**
 * Cuts the used points of a drive at gaps, jumps and reversals. It judges by shape and not by
 * speed, since many logs have no clock or a reconstructed one; so a jump straight ahead is a step.
 */
final class StretchCutter {
  /** Metres. No curve through a longer step can be trusted; 1 Hz at 180 km/h is just within. */
  static final double MAX_STEP = 50;

  /** Metres between the points that give directions, so that 200 Hz is no noisier than 10. */
  private static final double MIN_STEP = 0.3;

  /** Noise alone moves a step sideways by this many σ. */
  private static final double NOISE_SPAN = 8;

  /** Metres sideways that are too little to cut a lane for. */
  private static final double MIN_JUMP = 0.3;

  /** Metres a second squared: hard cornering. */
  private static final double MAX_ACCELERATION = 4;

  /** Metres: a car's tightest turn. */
  private static final double MIN_RADIUS = 4;

  /** Metres a second assumed without a clock; slow, so that a real turn is not called a jump. */
  private static final double UNTIMED_SPEED = 4;

  /** The cosine of the turn between two steps, 120°, beyond which the path doubles back. */
  private static final double REVERSAL_COSINE = -0.5;

  /** Metres before and after a point whose directions, if square or worse, are also a reversal. */
  private static final double TURN_BASE = 1;

  /** A step this many times what its one neighbour suggests is no driving. */
  private static final double OUTSIZE = 3;

  private final Trajectory source;
  private final Drive drive;
  private final int[] points;

  private final double minJump;

  /** Places in {@link #points}; step k runs from knot k to knot k + 1. */
  private final int[] knots;

  private final double[] length;

  /** Whether each step is neither a gap nor a jump. */
  private final boolean[] sound;

  private StretchCutter(Trajectory source, Drive drive) {
    this.source = source;
    this.drive = drive;

    points = drive.used();
    minJump = MIN_JUMP + NOISE_SPAN * drive.roughness();
    knots = spaced(drive, points, Math.max(MIN_STEP, NOISE_SPAN * drive.roughness()));
    length = new double[Math.max(0, knots.length - 1)];
    Arrays.setAll(length, k -> drive.distance(points[knots[k]], points[knots[k + 1]]));
    sound = new boolean[length.length];
    for (int k = 0; k < length.length; k++) {
      sound[k] = isStep(k) && !isJump(k);
    }
  }

  /** The stretches in order; two that meet at a reversal share its turning point. */
  static List<Stretch> cut(Trajectory source, Drive drive) {
    return new StretchCutter(source, drive).cut();
  }

  /** The places in {@code points} of the first and of each that is a step beyond the last. */
  static int[] spaced(Drive drive, int[] points, double step) {
    int[] places = new int[points.length];
    int count = 0;
    for (int i = 0; i < points.length; i++) {
      if (count == 0 || drive.distance(points[places[count - 1]], points[i]) >= step) {
        places[count++] = i;
      }
    }
    return Arrays.copyOf(places, count);
  }

  private List<Stretch> cut() {
    List<Stretch> stretches = new ArrayList<>();
    int first = 0;
    Break start = Break.GAP;
    for (int k = 0; k < length.length; k++) {
      if (!sound[k]) {
        Break end = isStep(k) ? Break.JUMP : Break.GAP;
        stretches.add(stretch(first, knots[k + 1] - 1, start, end));
        first = knots[k + 1];
        start = end;
      } else if (k > 0 && sound[k - 1] && (doublesBack(k - 1, k) || isRoundedReversal(k))) {
        int turn = Math.max(first, turningPoint(k));
        stretches.add(stretch(first, turn, start, Break.REVERSAL));
        first = turn;
        start = Break.REVERSAL;
      }
    }
    if (points.length > 0) {
      stretches.add(stretch(first, points.length - 1, start, Break.GAP));
    }
    return stretches;
  }

  private Stretch stretch(int first, int last, Break start, Break end) {
    return new Stretch(drive, Arrays.copyOfRange(points, first, last + 1), start, end);
  }

  private boolean isStep(int k) {
    return k >= 0 && k < length.length && length[k] <= MAX_STEP;
  }

  private boolean isJump(int k) {
    boolean before = isStep(k - 1);
    boolean after = isStep(k + 1);
    if (before && after) {
      // A car slows to turn back; a spike along the road does it in one long step.
      boolean turnsBack = doublesBack(k - 1, k) || doublesBack(k, k + 1);
      if (turnsBack && length[k] > OUTSIZE * Math.min(length[k - 1], length[k + 1]) + swerve(k)) {
        return true;
      }
      // Nor does it change gear twice between two points: that is a correction backwards.
      if (doublesBack(k - 1, k) && doublesBack(k, k + 1) && isSetback(k)) {
        return true;
      }
      // In a bend a step points between its neighbours; a jump points to one side of both.
      double a = sideways(k, k - 1);
      double b = sideways(k, k + 1);
      double least = Math.min(Math.abs(a), Math.abs(b));
      return a * b > 0 && least > minJump && least > swerve(k);
    }
    return (before || after) && Math.abs(sideways(k, before ? k - 1 : k + 1)) > OUTSIZE * swerve(k);
  }

  /** Whether a step that opposes both its neighbours is the odd one, and is made in one point. */
  private boolean isSetback(int k) {
    int to = knots[k + 1];
    return drive.distance(points[to - 1], points[to]) > length[k] / 2
        && !(isStep(k - 2) && doublesBack(k - 2, k - 1))
        && !(isStep(k + 2) && doublesBack(k + 1, k + 2));
  }

  /** Metres that a car can move sideways within a step. */
  private double swerve(int k) {
    double seconds = source.time(points[knots[k + 1]]) - source.time(points[knots[k + 1] - 1]);
    if (!(seconds > 0)) {
      double usual = Math.min(isStep(k - 1) ? length[k - 1] : MAX_STEP, length[k]);
      usual = Math.min(isStep(k + 1) ? length[k + 1] : MAX_STEP, usual);
      seconds = Math.max(usual, length[k] / 10) / UNTIMED_SPEED;
    }
    return minJump
        + Math.min(MAX_ACCELERATION * seconds * seconds, length[k] * length[k] / MIN_RADIUS) / 2;
  }

  /** Metres that step k moves to the left of the direction of another. */
  private double sideways(int k, int other) {
    return (dx(other) * dy(k) - dy(other) * dx(k)) / length[other];
  }

  private boolean doublesBack(int a, int b) {
    return dx(a) * dx(b) + dy(a) * dy(b) < REVERSAL_COSINE * length[a] * length[b];
  }

  /** An antenna that is not over the rear axle, or drift in the stop, rounds a reversal's point. */
  private boolean isRoundedReversal(int k) {
    double cosine = turnCosine(k);
    if (cosine > 0) {
      return false;
    }
    for (int other = base(k, -1); other <= base(k, 1); other++) {
      boolean sharper = other < k ? turnCosine(other) <= cosine : turnCosine(other) < cosine;
      if (sharper || (other > 0 && other < length.length && doublesBack(other - 1, other))) {
        return false;
      }
    }
    return true;
  }

  /** The cosine of the turn at a knot over the base either side; 1 if the steps are too long. */
  private double turnCosine(int k) {
    int here = points[knots[k]];
    int from = points[knots[base(k, -1)]];
    int to = points[knots[base(k, 1)]];
    double dot =
        (drive.x(here) - drive.x(from)) * (drive.x(to) - drive.x(here))
            + (drive.y(here) - drive.y(from)) * (drive.y(to) - drive.y(here));
    if (dot >= 0) {
      return 1;
    }
    double before = drive.distance(from, here);
    double after = drive.distance(here, to);
    return before + after > 4 * TURN_BASE ? 1 : dot / (before * after);
  }

  /** The knot a base away from knot k, one way or the other, short of any gap or jump. */
  private int base(int k, int way) {
    int knot = k;
    for (double gone = 0; gone < TURN_BASE; knot += way) {
      int step = way > 0 ? knot : knot - 1;
      if (step < 0 || step >= length.length || !sound[step]) {
        break;
      }
      gone += length[step];
    }
    return knot;
  }

  /** The place of the point around knot k that is furthest into the turn. */
  private int turningPoint(int k) {
    double intoEast = dx(k - 1) / length[k - 1] - dx(k) / length[k];
    double intoNorth = dy(k - 1) / length[k - 1] - dy(k) / length[k];
    int best = knots[k];
    for (int i = knots[k - 1]; i < knots[k + 1]; i++) {
      double east = drive.x(points[i]) - drive.x(points[best]);
      double north = drive.y(points[i]) - drive.y(points[best]);
      best = east * intoEast + north * intoNorth > 0 ? i : best;
    }
    return best;
  }

  private double dx(int k) {
    return drive.x(points[knots[k + 1]]) - drive.x(points[knots[k]]);
  }

  private double dy(int k) {
    return drive.y(points[knots[k + 1]]) - drive.y(points[knots[k]]);
  }
}
