package org.emap.logs.nmea;

import org.emap.format.internal.Angles;
import org.emap.logs.row.Row;

/**
 * Gives the readings of HDT or VTG, which have no time, to the right instant. Between two sentences
 * of one instant there is no doubt. Between two instants, it depends on whether the receiver sends
 * the sentence before its fix or after it. That is first taken from how the log begins, and then
 * from its bends: the direction at the later fix has turned further than the chord to that fix.
 */
final class UntimedSentence {
  /** Degrees between two readings from which the bend shows above noise and side slip. */
  private static final double TURN = 3;

  /** Degrees of latitude or longitude, about a metre, from which a chord has a direction. */
  private static final double CHORD = 1e-5;

  /** Of the readings since the last sentence of the present instant, the first and the last. */
  private final Row first = new Row();

  private final Row last = new Row();
  private final Row present = new Row();
  private final Row coming = new Row();
  private boolean waiting;
  private boolean begun;
  private double lastStamp = Double.NaN;
  private double stampBefore = Double.NaN;
  private double lastHeading = Double.NaN;

  /** Positive if the sentence comes before its fix. */
  private double votes;

  void add(double heading, double speed) {
    last.heading = heading;
    last.speed = speed;
    if (!waiting) {
      first.set(last);
    }
    waiting = true;
    stampBefore = lastStamp;
    votes += begun ? 0 : 0.5;
    begun = true;
  }

  boolean leads() {
    return votes > 0;
  }

  /** Notes a sentence with a time, while the instant at hand has another or the same. */
  void stamp(double time, double instant) {
    if (waiting && time == instant) {
      present.fillFrom(first);
      lastHeading = last.heading;
      waiting = false;
    }
    begun = true;
    lastStamp = time;
  }

  /** Decides between the instant at hand and the next, whose positions may be absent. */
  void settle(Row here, Row next) {
    coming.clear(0);
    if (!waiting) {
      return;
    }
    vote(here, next);
    if (leads() || stampBefore == next.time) {
      coming.set(last);
    } else {
      present.fillFrom(first);
    }
    lastHeading = last.heading;
    waiting = false;
  }

  private void vote(Row here, Row next) {
    double north = next.lat - here.lat;
    double east = Angles.wrapDegrees(next.lon - here.lon) * Math.cos(Math.toRadians(here.lat));
    double turn = Angles.wrapDegrees(last.heading - lastHeading);
    double ahead =
        Angles.wrapDegrees(last.heading - Math.toDegrees(Math.atan2(east, north))) / turn;
    // Either way it is half the turn off the chord; anything else is noise, or a crooked mounting.
    if (Math.abs(turn) > TURN
        && Math.hypot(north, east) > CHORD
        && Math.abs(Math.abs(ahead) - 0.5) < 0.25) {
      votes += Math.signum(ahead);
    }
  }

  /** The heading and the speed of the instant at hand, as far as they are known. */
  Row reading() {
    return waiting && !leads() ? present.fillFrom(first) : present;
  }

  /** Moves on to the next instant. */
  void turnOver() {
    present.set(coming);
  }
}
