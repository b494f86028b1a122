package org.emap.navigator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.emap.format.Clothoid;
import org.emap.format.Emap;
import org.emap.format.LatLon;
import org.emap.format.Link;
import org.emap.format.MapPlane;
import org.emap.format.Segment;
import org.emap.format.Trajectory;

/**
 * A road whose scores can be worked out on paper: two lanes run east at y = 0 and y = 3.5, in
 * segments of 100 m with ids from 1 and from 101. The truth drives at 10 m/s for 110.3 s, so it has
 * moved at 0.4 s, and the thousand epochs from 10.4 s on are scored.
 */
final class ScoredRoad {
  static final MapPlane PLANE = MapPlane.centredOn(48, 11);
  static final Emap MAP = map();
  static final double SPEED = 10;
  static final double END = 110.3;

  private ScoredRoad() {}

  private static Emap map() {
    List<Segment> segments = new ArrayList<>();
    for (int lane = 0; lane < 2; lane++) {
      for (int i = 0; i < 12; i++) {
        int id = 100 * lane + i + 1;
        Segment segment = Segment.of(id, new Clothoid(100 * i, 3.5 * lane, 0, 0, 0, 100));
        segments.add(segment.withLinks(i < 11 ? List.of(Link.front(id + 1)) : List.of()));
      }
    }
    return new Emap(PLANE, segments, 0.05, "EPSG:4326");
  }

  static Trajectory truth() {
    return truth(10, 90, time -> 0);
  }

  /** The first step is a little short, to keep the 3 m of moving off clear of rounding. */
  static Trajectory truth(int rate, double heading, DoubleUnaryOperator y) {
    Trajectory.Builder truth = Trajectory.builder("truth.csv");
    for (int i = 0; i <= END * rate + 1e-6; i++) {
      double time = i / (double) rate;
      LatLon at = PLANE.toGeographic(Math.max(0.5, SPEED * time), y.applyAsDouble(time));
      truth.add(time, at.lat(), at.lon(), 0, heading);
    }
    return truth.build();
  }

  static List<Estimate> track(DoubleFunction<Row> rows) {
    return track(10, rows);
  }

  static List<Estimate> track(int rate, DoubleFunction<Row> rows) {
    return IntStream.rangeClosed(0, (int) (END * rate + 1e-6))
        .mapToObj(i -> rows.apply(i / (double) rate).estimate())
        .toList();
  }

  /** Whether a time is in the whole seconds from {@code from} up to {@code to}. */
  static boolean during(double time, int from, int to) {
    return time >= from && time < to;
  }

  /** A row that is exactly right until it is changed. */
  static final class Row {
    private final double time;
    private double x;
    private double y;
    private double mu = 1;
    private ProtectionLevels levels = new ProtectionLevels(1, 1, 1);
    private boolean alarm;
    private boolean onMap = true;
    private FixUse gnss = FixUse.USED;

    Row(double time) {
      this.time = time;
      x = SPEED * time;
    }

    /** Moves it, and it names the segment that it is then on. */
    Row off(double ahead, double left) {
      x += ahead;
      y += left;
      return this;
    }

    Row claiming(double mu, double lppl) {
      this.mu = mu;
      return levels(lppl, lppl, lppl);
    }

    Row levels(double lppl, double lateral, double along) {
      levels = new ProtectionLevels(lppl, lateral, along);
      return this;
    }

    Row alarm(boolean alarm) {
      this.alarm = alarm;
      return this;
    }

    Row onMap(boolean onMap) {
      this.onMap = onMap;
      return this;
    }

    Row gnss(FixUse gnss) {
      this.gnss = gnss;
      return this;
    }

    Estimate estimate() {
      int lane = y > 1.75 ? 1 : 0;
      int index = (int) (x / 100);
      Optional<LaneHypothesis> named =
          Optional.of(
                  new LaneHypothesis(
                      100 * lane + index + 1, x - 100 * index, y - 3.5 * lane, lane + 1, 2, mu))
              .filter(unused -> onMap);
      LatLon position = PLANE.toGeographic(x, y);
      return new Estimate(
          time, position, 90, named, named.stream().toList(), levels, IntegrityCase.A, alarm, gnss);
    }
  }
}
