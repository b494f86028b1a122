package org.emap.navigator.sensor;

import java.util.List;
import java.util.stream.Stream;
import org.emap.format.Point;
import org.emap.format.internal.Angles;
import org.jspecify.annotations.Nullable;

/**
 * Finds a sensor with the wrong sign or unit by comparing it with chords between fixes: their
 * length with the odometer, and the angle between two of them with the gyro. It needs no map and no
 * filter. Multipath bends a few chords, so a verdict takes several that agree.
 */
public final class SensorCheck {
  /** A chord is at least this long in metres and in σ, and takes between these seconds. */
  private static final double CHORD_METRES = 10;

  private static final double CHORD_SIGMAS = 8;
  private static final double SHORTEST_SECONDS = 0.9;
  private static final double LONGEST_SECONDS = 6;

  /** Radians between two chords that show a turn, and beyond which their angle is ambiguous. */
  private static final double CLEAR_TURN = 0.12;

  private static final double SHARP_TURN = 2;

  /** Factors within which a ratio matches a fault. Chords give lengths better than angles. */
  private static final double SPEED_MATCH = 1.2;

  private static final double TURN_MATCH = 1.6;

  /** Share of the truth below which a sensor reads nothing. */
  private static final double NOTHING = 0.03;

  /** The score that makes a verdict; more for a stuck sensor, which multipath mimics. */
  private static final int AGREEING = 4;

  private static final int AGREEING_STUCK = 8;

  /** The highest score, so that a sensor which fails later is still found. */
  private static final int MOST_TRUST = 12;

  private final Verdict odometer =
      new Verdict(SPEED_MATCH, SensorFault.KILOMETRES_AN_HOUR, SensorFault.MILES_AN_HOUR);
  private final Verdict gyro =
      new Verdict(
          TURN_MATCH, SensorFault.REVERSED, SensorFault.DEGREES, SensorFault.REVERSED_DEGREES);

  private @Nullable Point start;

  /** Since the chord's start: seconds, metres, radians, and the integral of those over time. */
  private double seconds;

  private double distance;
  private double turn;
  private double turnIntegral;

  /** Of the chord before: its direction, and the gyro's turn from its middle to its end. */
  private double lastCourse = Double.NaN;

  private double lastTurnAfterMean;

  /** The angle before: noise makes successive ones alternate, and a bend does not. */
  private double lastAngle;

  SensorCheck() {}

  /** What is wrong with the odometer. */
  public SensorFault odometer() {
    return odometer.fault();
  }

  /** What is wrong with the gyro. */
  public SensorFault gyro() {
    return gyro.fault();
  }

  void move(double duration, double metres, double radians) {
    seconds += duration;
    distance += metres;
    turnIntegral += (turn + radians / 2) * duration;
    turn += radians;
  }

  /** Takes a fix with its σ in metres, and says whether a verdict has changed. */
  public boolean compare(Point fix, double sigma) {
    boolean changed = false;
    if (start == null || seconds > LONGEST_SECONDS) {
      lastCourse = Double.NaN;
    } else {
      double length = start.distanceTo(fix);
      if (seconds < SHORTEST_SECONDS || length < Math.max(CHORD_METRES, CHORD_SIGMAS * sigma)) {
        return false;
      }
      double course = Angles.direction(start, fix);
      double angle = Angles.wrap(course - lastCourse);
      double meanTurn = turnIntegral / seconds;
      changed = odometer.vote(Math.abs(distance) / length, true);
      if (Math.abs(angle) > CLEAR_TURN && Math.abs(angle) < SHARP_TURN) {
        changed |= gyro.vote((lastTurnAfterMean + meanTurn) / angle, angle * lastAngle > 0);
      }
      lastAngle = angle;
      lastCourse = course;
      lastTurnAfterMean = turn - meanTurn;
    }
    start = fix;
    seconds = 0;
    distance = 0;
    turn = 0;
    turnIntegral = 0;
    return changed;
  }

  /**
   * A score for each suspect: a chord adds one to the suspect it fits and takes one from the rest.
   */
  private static final class Verdict {
    private final double match;
    private final List<SensorFault> suspects;
    private final int[] scores;
    private int verdict;

    Verdict(double match, SensorFault... faults) {
      this.match = match;
      suspects =
          Stream.concat(Stream.of(SensorFault.NONE, SensorFault.STUCK), Stream.of(faults)).toList();
      scores = new int[suspects.size()];
    }

    SensorFault fault() {
      return suspects.get(verdict);
    }

    /**
     * Takes the ratio of a reading to the fixes, and says whether the verdict has changed.
     *
     * @param sustained whether the fixes show more than noise could, so that no reading is a fault
     */
    boolean vote(double ratio, boolean sustained) {
      int before = verdict;
      for (int i = 0; i < scores.length && !Double.isNaN(ratio); i++) {
        boolean stuck = suspects.get(i) == SensorFault.STUCK;
        double share = ratio / suspects.get(i).reads;
        boolean fits =
            stuck ? sustained && Math.abs(ratio) < NOTHING : share < match && share > 1 / match;
        scores[i] = Math.max(0, Math.min(MOST_TRUST, scores[i] + (fits ? 1 : -1)));
        if (scores[i] >= (stuck ? AGREEING_STUCK : AGREEING) && scores[i] > scores[verdict]) {
          verdict = i;
        }
      }
      return verdict != before;
    }
  }
}
