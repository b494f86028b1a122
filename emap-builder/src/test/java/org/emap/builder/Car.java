package org.emap.builder;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.emap.format.FixQuality;
import org.emap.format.LatLon;
import org.emap.format.MapPlane;
import org.emap.format.Trajectory;

/** A survey car that is steered by closed forms, at 10 m/s, and logs where it is. */
final class Car {
  static final MapPlane PLANE = new MapPlane(new LatLon(48, 11));

  private static final double SPEED = 10;

  /** A logged point; the heading is in radians from east, anticlockwise. */
  record Fix(
      double time, double x, double y, double z, double heading, FixQuality quality, double sigma) {
    Fix moved(double east, double north, double up) {
      return new Fix(time, x + east, y + north, z + up, heading, quality, sigma);
    }
  }

  private final List<Fix> log = new ArrayList<>();
  private final Random random = new Random(1);
  private double time;
  private double x;
  private double y;
  private double z = 100;
  private double heading;
  private double grade = 0.001;
  private double interval = 0.1;
  private FixQuality quality = FixQuality.UNKNOWN;
  private double sigma = Double.NaN;

  private Car(double x, double y, double degrees) {
    this.x = x;
    this.y = y;
    heading = Math.toRadians(degrees);
  }

  static Car east(double x, double y) {
    return new Car(x, y, 0);
  }

  /** A car that heads some degrees anticlockwise from east. */
  static Car at(double x, double y, double degrees) {
    return new Car(x, y, degrees);
  }

  Car hertz(double rate) {
    interval = 1 / rate;
    return this;
  }

  Car height(double metres) {
    z = metres;
    return this;
  }

  Car grade(double slope) {
    grade = slope;
    return this;
  }

  Car fix(FixQuality newQuality, double newSigma) {
    quality = newQuality;
    sigma = newSigma;
    return this;
  }

  Car straight(double metres) {
    return move(metres, at -> new double[] {at[0], 0, 0});
  }

  /** An arc, to the left for positive degrees. */
  Car turn(double radius, double degrees) {
    double side = Math.signum(degrees);
    return move(
        radius * Math.toRadians(Math.abs(degrees)),
        at -> {
          double angle = at[0] / radius;
          return new double[] {
            radius * Math.sin(angle), side * radius * (1 - Math.cos(angle)), side * angle
          };
        });
  }

  /** Moves some metres to the left along half a cosine wave. */
  Car shift(double left, double metres) {
    return move(
        metres,
        at -> {
          double phase = Math.PI * at[0] / metres;
          double slope = left / 2 * Math.PI / metres * Math.sin(phase);
          return new double[] {at[0], left / 2 * (1 - Math.cos(phase)), Math.atan(slope)};
        });
  }

  Car reverse(double metres) {
    return move(metres, at -> new double[] {-at[0], 0, 0});
  }

  /** Backs along an arc, so that the nose turns left by some degrees. */
  Car reverseTurn(double radius, double degrees) {
    return move(
        radius * Math.toRadians(degrees),
        at -> {
          double angle = at[0] / radius;
          return new double[] {-radius * Math.sin(angle), -radius * (1 - Math.cos(angle)), angle};
        });
  }

  /** Stands, while the receiver jitters by a centimetre. */
  Car stop(double seconds) {
    for (int i = 0; i < Math.round(seconds / interval); i++) {
      time += interval;
      log.add(here().moved(0.01 * random.nextGaussian(), 0.01 * random.nextGaussian(), 0));
    }
    return this;
  }

  /** The logged position moves between two points, and the car does not. */
  Car jump(double east, double north) {
    x += east;
    y += north;
    return this;
  }

  /** Logs a path given as metres ahead, metres left and radians turned by distance. */
  private Car move(double metres, UnaryOperator<double[]> path) {
    if (log.isEmpty()) {
      log.add(here());
    }
    Fix start = here();
    long steps = Math.max(1, Math.round(metres / SPEED / interval));
    for (long i = 1; i <= steps; i++) {
      double gone = metres * i / steps;
      double[] local = path.apply(new double[] {gone});
      time = start.time + gone / SPEED;
      x = start.x + local[0] * Math.cos(start.heading) - local[1] * Math.sin(start.heading);
      y = start.y + local[0] * Math.sin(start.heading) + local[1] * Math.cos(start.heading);
      z = start.z + grade * gone;
      heading = start.heading + local[2];
      log.add(here());
    }
    return this;
  }

  private Fix here() {
    return new Fix(time, x, y, z, heading, quality, sigma);
  }

  /** Changes every point logged so far. */
  Car edit(UnaryOperator<Fix> change) {
    log.replaceAll(change);
    return this;
  }

  Car noise(double metres) {
    return edit(
        fix -> fix.moved(metres * random.nextGaussian(), metres * random.nextGaussian(), 0));
  }

  Car withoutClockOrHeading() {
    return edit(f -> new Fix(Double.NaN, f.x, f.y, f.z, Double.NaN, f.quality, f.sigma));
  }

  Car mirrored() {
    return edit(f -> new Fix(f.time, f.x, -f.y, f.z, -f.heading, f.quality, f.sigma));
  }

  List<Fix> log() {
    return log;
  }

  Trajectory drive(String name, MapPlane plane) {
    Trajectory.Builder drive = Trajectory.builder(name);
    for (Fix fix : log) {
      LatLon at = plane.toGeographic(fix.x, fix.y);
      drive
          .add(fix.time, at.lat(), at.lon(), fix.z, 90 - Math.toDegrees(fix.heading))
          .fix(fix.quality, fix.sigma);
    }
    return drive.build();
  }
}
