package org.emap.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.emap.format.Clothoid;
import org.emap.format.Crs;
import org.emap.format.Emap;
import org.emap.format.LatLon;
import org.emap.format.Point;
import org.emap.format.Segment;
import org.emap.format.SensorSample;
import org.emap.format.Trajectory;
import org.junit.jupiter.api.Test;

class SimulatorTest {
  private final Emap town = SampleRoads.town();

  @Test
  void aSurveyStaysInLaneAndLeavesNoSegmentOut() {
    Set<Segment> driven = new HashSet<>();
    for (Trajectory run : new Simulator(town, 1).survey(1).toList()) {
      for (int i = 0; i < run.size(); i++) {
        Point at = town.plane().toPlane(run.lat(i), run.lon(i));
        List<Emap.Match> near = town.near(at.x(), at.y(), 0.16);
        assertThat(near).isNotEmpty();
        near.forEach(match -> driven.add(match.segment()));
      }
    }
    assertThat(driven).containsAll(town.segments());
  }

  @Test
  void odometerAndGyroAddUpToTheTruth() {
    Simulator.Drive drive = new Simulator(town, 2).drive(120, Receiver.SBAS);
    Trajectory truth = drive.truth();
    double distance = 0;
    double turn = 0;
    for (int i = 1; i < truth.size(); i++) {
      distance += position(truth, i).distanceTo(position(truth, i - 1));
      turn -= Math.IEEEremainder(truth.heading(i) - truth.heading(i - 1), 360);
    }
    assertThat(truth.size()).isEqualTo(1201);
    assertThat(drive.samples().stream().mapToDouble(SensorSample::speed).sum() / 10)
        .isCloseTo(distance, within(0.015 * distance));
    assertThat(drive.samples().stream().mapToDouble(SensorSample::yawRate).sum() / 10)
        .isCloseTo(Math.toRadians(turn), within(0.27));
  }

  @Test
  void fixesErrAsTheReceiverClaimsButForReflectionsAndTheOutage() {
    Simulator.Drive drive = new Simulator(town, 3).drive(3000, Receiver.LOW_COST);
    List<Double> errors = new ArrayList<>();
    for (int i = 0; i < drive.samples().size(); i++) {
      SensorSample sample = drive.samples().get(i);
      if (sample.hasFix()) {
        LatLon fix = new LatLon(sample.lat(), sample.lon());
        errors.add(fix.distanceTo(position(drive.truth(), i)) / sample.sigma());
      }
    }
    errors.sort(null);
    assertThat(errors).hasSize(3001 - 10 * 25);
    // The median of a Rayleigh distribution is 1.18 σ.
    assertThat(errors.get(errors.size() / 2)).isBetween(0.9, 1.6);
    assertThat(errors.get(errors.size() - 1)).isGreaterThan(5);
  }

  @Test
  void theSeedDecidesTheDrive() {
    List<SensorSample> first = new Simulator(town, 4).drive(20, Receiver.URBAN).samples();
    assertThat(new Simulator(town, 4).drive(20, Receiver.URBAN).samples()).isEqualTo(first);
    assertThat(new Simulator(town, 5).drive(20, Receiver.URBAN).samples()).isNotEqualTo(first);
  }

  @Test
  void aDeadEndEndsTheDrive() {
    List<Segment> stub = List.of(Segment.of(1, new Clothoid(0, 0, 0, 0, 0, 100)));
    Emap map = new Emap(town.plane(), stub, 0.05, Crs.WGS84);
    Trajectory truth = new Simulator(map, 1).drive(600, Receiver.SBAS).truth();
    assertThat(position(truth, truth.size() - 1).distanceTo(position(truth, 0)))
        .isCloseTo(100, within(2.0));
  }

  private static LatLon position(Trajectory trajectory, int point) {
    return new LatLon(trajectory.lat(point), trajectory.lon(point));
  }
}
