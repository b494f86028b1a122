package org.emap.navigator;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.emap.format.LatLon;
import org.emap.format.MapPlane;
import org.emap.format.Point;
import org.emap.format.SensorSample;

/**
 * A scripted drive at 10 Hz that starts at rest heading east, and what imperfect sensors say of it.
 * The errors are drawn here and share nothing with the filter's models.
 */
final class Route {
  static final MapPlane PLANE = MapPlane.centredOn(52, 13);
  static final double STEP = 0.1;

  /** The rear axle in the plane, with the mean speed and yaw rate of the step that led there. */
  record Pose(double time, double x, double y, double tau, double speed, double yawRate) {}

  private final List<Pose> poses = new ArrayList<>();
  private double speed;
  private double cruise;
  private double acceleration = 2;
  private double antennaForward;
  private double antennaLeft;

  Route(double x, double y) {
    poses.add(new Pose(0, x, y, 0, 0, 0));
  }

  /** Already moving at this speed. */
  Route flying(double metresASecond) {
    speed = metresASecond;
    return at(metresASecond);
  }

  /** Makes for this speed from now on; negative is reversing. */
  Route at(double metresASecond) {
    cruise = metresASecond;
    return this;
  }

  /** Changes speed by so many m/s² from now on. */
  Route braking(double acceleration) {
    this.acceleration = acceleration;
    return this;
  }

  Route antenna(double forward, double left) {
    antennaForward = forward;
    antennaLeft = left;
    return this;
  }

  Route straight(double metres) {
    return curve(metres, unused -> 0);
  }

  /** An arc, to the left for positive degrees. */
  Route turn(double degrees, double radius) {
    return curve(
        Math.toRadians(Math.abs(degrees)) * radius, s -> Math.signum(degrees) * s / radius);
  }

  /** Moves some metres to the left over 60 m. */
  Route shift(double left) {
    return curve(60, s -> Math.asin(left / 60 * (1 - Math.cos(2 * Math.PI * s / 60))));
  }

  /** Brakes on a straight line and waits. */
  Route stop(double seconds) {
    cruise = 0;
    while (speed != 0) {
      accelerate();
      advance(speed * STEP, 0);
    }
    for (int i = 0; i < seconds / STEP; i++) {
      advance(0, 0);
    }
    return this;
  }

  private Route curve(double metres, DoubleUnaryOperator turnedAfter) {
    accelerate();
    double done = 0;
    while (done < metres) {
      // Equal steps to the end, so that the speed does not jump where two pieces meet.
      double run =
          (metres - done) / Math.max(1, Math.rint((metres - done) / Math.abs(speed * STEP)));
      advance(
          Math.copySign(run, speed),
          turnedAfter.applyAsDouble(done + run) - turnedAfter.applyAsDouble(done));
      done += run + 1e-9;
      accelerate();
    }
    return this;
  }

  private void accelerate() {
    double most = acceleration * STEP;
    speed = Math.abs(cruise - speed) <= most ? cruise : speed + Math.copySign(most, cruise - speed);
  }

  private void advance(double run, double turn) {
    Pose last = poses.get(poses.size() - 1);
    double middle = last.tau + turn / 2;
    poses.add(
        new Pose(
            poses.size() / 10.0,
            last.x + run * Math.cos(middle),
            last.y + run * Math.sin(middle),
            last.tau + turn,
            run / STEP,
            turn / STEP));
  }

  Pose pose(double time) {
    return poses.get((int) Math.max(0, Math.min(poses.size() - 1, Math.round(time / STEP))));
  }

  /** Where the antenna is at a time. */
  Point place(double time) {
    Pose pose = pose(time);
    double cos = Math.cos(pose.tau);
    double sin = Math.sin(pose.tau);
    return new Point(
        pose.x + antennaForward * cos - antennaLeft * sin,
        pose.y + antennaForward * sin + antennaLeft * cos);
  }

  /** Seconds scripted so far. */
  double time() {
    return poses.get(poses.size() - 1).time;
  }

  /**
   * A fix a second with a truthful σ of 0.3 m, an unsigned speed that reads 1 % high, and a gyro
   * with a bias of 3 mrad/s.
   */
  List<SensorSample> samples() {
    Random random = new Random(7);
    double scale = PLANE.scale(poses.get(0).x, poses.get(0).y);
    List<SensorSample> samples = new ArrayList<>();
    for (int i = 0; i < poses.size(); i++) {
      Pose pose = poses.get(i);
      Point at = place(pose.time);
      LatLon fix =
          PLANE.toGeographic(
              at.x() + 0.3 * Math.sin(pose.time / 23) + 0.15 * random.nextGaussian(),
              at.y() + 0.3 * Math.cos(pose.time / 31) + 0.15 * random.nextGaussian());
      double keep = i % 10 == 0 ? 1 : Double.NaN;
      samples.add(
          SensorSample.fix(pose.time, keep * fix.lat(), keep * fix.lon(), keep * 0.3)
              .withMotion(
                  1.01 * Math.abs(pose.speed) / scale,
                  pose.yawRate + 0.003 + 0.003 * random.nextGaussian()));
    }
    return samples;
  }
}
