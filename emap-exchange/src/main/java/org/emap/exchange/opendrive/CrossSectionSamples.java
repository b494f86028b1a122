package org.emap.exchange.opendrive;

import java.util.stream.IntStream;
import org.emap.exchange.lanes.LanePath;
import org.emap.exchange.lanes.Pose;
import org.emap.format.Segment;

/** Where the lanes of a road lie on the normals of its reference line, at even steps. */
final class CrossSectionSamples {
  /** Metres between the cross sections of a road that is to be written, at most. */
  static final double STEP = 1;

  /** Radians. A lane with a sharper kink is measured four times as densely. */
  private static final double CORNER = 0.15;

  /** Metres by which a lane may be off its expected station, for each lane from the first to it. */
  private static final double SLIP = 3;

  private final RoadLanes lanes;
  private final LanePath reference;

  /** By lane, then by cross section. */
  private final double[][] stations;

  private final double[][] offsets;

  CrossSectionSamples(RoadLanes lanes, ReferenceLine line, double maxStep) {
    this.lanes = lanes;
    reference = line.path();
    boolean cornered =
        IntStream.range(0, lanes.size())
            .mapToObj(lanes::path)
            .anyMatch(
                path ->
                    IntStream.range(1, path.spans().size()).anyMatch(i -> path.kink(i) > CORNER));
    int steps = Math.max(4, (int) Math.ceil(reference.length() / maxStep) * (cornered ? 4 : 1));
    stations = new double[lanes.size()][steps + 1];
    offsets = new double[lanes.size()][steps + 1];
    for (int i = 0; i <= steps; i++) {
      Pose pose = reference.pose(station(i));
      double advance =
          line.laneStation(station(i)) - (i == 0 ? 0 : line.laneStation(station(i - 1)));
      for (int k = 0; k < lanes.size(); k++) {
        int sense = lanes.sense(k);
        double guess =
            k == 0
                ? line.laneStation(station(i))
                : (i == 0 ? lanes.endStation(k, false) : stations[k][i - 1]) + sense * advance;
        LanePath.Foot foot = lanes.path(k).abreastOf(sense > 0 ? pose : pose.reversed(), guess);
        // Where a lane doubles back, no normal meets it and the search runs away.
        if (Math.abs(foot.station() - guess) > SLIP * (k + 1) + (k == 0 ? 0 : advance)) {
          foot = new LanePath.Foot(guess, lanes.path(k).pose(guess).point());
        }
        stations[k][i] = foot.station();
        offsets[k][i] = lanes.outwards().sign() * pose.left(foot.point());
      }
    }
  }

  RoadLanes lanes() {
    return lanes;
  }

  LanePath reference() {
    return reference;
  }

  /** The number of the last cross section; the first is 0. */
  int steps() {
    return stations[0].length - 1;
  }

  /** Metres between cross sections. */
  double step() {
    return reference.length() / steps();
  }

  /** The station of a cross section on the reference line. */
  double station(int i) {
    return i == steps() ? reference.length() : i * step();
  }

  /** The station of a cross section on a lane's own path. */
  double station(int lane, int i) {
    return stations[lane][i];
  }

  /**
   * Metres outwards from the reference line to a lane's centreline; negative for oncoming lanes.
   */
  double offset(int lane, int i) {
    return offsets[lane][i];
  }

  /** The map's width, metres. */
  double width(int lane, int i) {
    return lanes.path(lane).width(stations[lane][i]);
  }

  /** Metres, or NaN. */
  double height(int lane, int i) {
    return lanes.path(lane).height(stations[lane][i]);
  }

  Segment segment(int lane, int i) {
    return lanes.path(lane).segmentAt(stations[lane][i]);
  }
}
