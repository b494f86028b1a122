package org.emap.samples;

import java.util.ArrayList;
import java.util.List;
import org.emap.format.internal.Angles;
import org.emap.samples.DrivenPath.Pose;

/** Drives a path in time: as fast as its limits, its bends and a calm driver allow. */
final class Motion {
  /** Poses a second. */
  static final int RATE = 10;

  /** Metres a second squared, along the path and across it. */
  private static final double ACCELERATION = 1.5;

  private static final double CORNERING = 2.2;

  private Motion() {}

  /** At most {@code maxPoses} poses, of which the first {@code standing} are at rest. */
  static List<Pose> along(DrivenPath path, int standing, long maxPoses) {
    double[] allowed = allowedSpeeds(path);
    List<Pose> poses = new ArrayList<>();
    double speed = standing > 0 ? 0 : allowed[0];
    for (double u = 0; u <= path.end() && poses.size() < maxPoses; ) {
      Pose pose = path.at(u);
      poses.add(pose);
      if (poses.size() >= standing) {
        speed = Math.min(speed + ACCELERATION / RATE, allowed[(int) u]);
        u += speed / RATE / pose.pace();
      }
    }
    return poses;
  }

  /** The speed at each node from which every later bend can still be taken. */
  private static double[] allowedSpeeds(DrivenPath path) {
    double[] allowed = new double[path.end() + 1];
    allowed[path.end()] = path.speedLimit(path.end());
    Pose next = path.at(path.end());
    for (int node = path.end() - 1; node >= 0; node--) {
      Pose here = path.at(node);
      double turn = Math.abs(Angles.wrap(next.tau() - here.tau()));
      double cornering = CORNERING * here.pace() / turn;
      double braking = allowed[node + 1] * allowed[node + 1] + 2 * ACCELERATION * here.pace();
      allowed[node] = Math.min(path.speedLimit(node), Math.sqrt(Math.min(cornering, braking)));
      next = here;
    }
    return allowed;
  }
}
