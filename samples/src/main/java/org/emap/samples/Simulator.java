package org.emap.samples;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.emap.format.Emap;
import org.emap.format.EmapException;
import org.emap.format.LatLon;
import org.emap.format.SensorSample;
import org.emap.format.Trajectory;
import org.emap.samples.DrivenPath.Pose;

/**
 * Simulated drives at 10 Hz on the lanes of any map, with times from 0. The same map and seed give
 * the same drives. There is no other traffic, and the car neither slips nor reverses.
 */
public final class Simulator {
  /** Metres rms by which a survey driver and an ordinary one stray from the lane's middle. */
  private static final double SURVEY_WANDER = 0.06;

  private static final double DRIVER_WANDER = 0.2;

  /** Metres either way: the jitter of a survey-grade position. */
  private static final double SURVEY_JITTER = 0.004;

  private static final int STANDING_SECONDS = 3;

  /** Each use of chance has a stream of its own; survey drives take those from 0 up. */
  private static final int ROUTES_STREAM = -1;

  private static final int DRIVE_STREAM = -2;

  private final Emap map;
  private final long seed;

  /** A test drive: where the car really was, and what its sensors said. */
  public record Drive(Trajectory truth, List<SensorSample> samples) {
    /** Copies the list. */
    public Drive {
      samples = List.copyOf(samples);
    }

    /** The same drive with a fault in its log; the truth stays. */
    public Drive with(LogFault fault) {
      return new Drive(truth, fault.apply(samples));
    }
  }

  /** A simulator on this map, which must have a lane. */
  public Simulator(Emap map, long seed) {
    if (map.segments().isEmpty()) {
      throw new EmapException("the map has no lane to drive on");
    }
    this.map = map;
    this.seed = seed;
  }

  /**
   * Survey drives that together take every lane and every turn at least {@code passes} times, with
   * no lane change. Each is made when the stream reaches it, so a campaign need not fit in memory.
   */
  public Stream<Trajectory> survey(int passes) {
    UniformRandomProvider planning = random(ROUTES_STREAM);
    List<List<RouteLeg>> routes = new ArrayList<>();
    for (int pass = 0; pass < passes; pass++) {
      routes.addAll(SurveyRoutes.cover(map, planning));
    }
    String name = "run-%0" + String.valueOf(routes.size()).length() + "d";
    return IntStream.range(0, routes.size())
        .mapToObj(
            i -> surveyDrive(String.format(Locale.ROOT, name, i + 1), routes.get(i), random(i)));
  }

  /**
   * A drive from standstill with lane changes, and with no fix from 70 s to 95 s of every five
   * minutes. It ends early if the lanes do.
   */
  public Drive drive(double seconds, Receiver receiver) {
    if (!(seconds > 0 && Double.isFinite(seconds))) {
      throw new IllegalArgumentException("a drive must last some time");
    }
    UniformRandomProvider random = random(DRIVE_STREAM);
    List<RouteLeg> route = RandomRoute.of(map, seconds * DrivenPath.FAST, random);
    DrivenPath path = new DrivenPath(route, DRIVER_WANDER, random);
    List<Pose> poses =
        Motion.along(path, STANDING_SECONDS * Motion.RATE, 1 + (long) (seconds * Motion.RATE));
    return new Drive(
        trajectory("truth", poses, 0, random),
        Sensors.record(poses, map.plane(), receiver, random));
  }

  private Trajectory surveyDrive(String name, List<RouteLeg> route, UniformRandomProvider random) {
    List<Pose> poses =
        Motion.along(new DrivenPath(route, SURVEY_WANDER, random), 0, Long.MAX_VALUE);
    return trajectory(name, poses, SURVEY_JITTER, random);
  }

  private Trajectory trajectory(
      String name, List<Pose> poses, double jitter, UniformRandomProvider random) {
    Trajectory.Builder trajectory = Trajectory.builder(name);
    for (Pose pose : poses) {
      double x = pose.x() + jitter * random.nextDouble(-1, 1);
      double y = pose.y() + jitter * random.nextDouble(-1, 1);
      LatLon at = map.plane().toGeographic(x, y);
      double time = (double) trajectory.size() / Motion.RATE;
      trajectory.add(time, at.lat(), at.lon(), pose.z(), map.plane().toHeading(x, y, pose.tau()));
    }
    return trajectory.build();
  }

  private UniformRandomProvider random(int stream) {
    long mixed = RandomSource.SPLIT_MIX_64.create(seed).nextLong();
    return RandomSource.XO_RO_SHI_RO_128_PP.create(mixed + stream);
  }
}
