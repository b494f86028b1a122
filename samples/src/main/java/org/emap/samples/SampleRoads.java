package org.emap.samples;

import static org.emap.samples.SampleAxis.through;

import java.util.ArrayList;
import java.util.List;
import org.emap.format.Crs;
import org.emap.format.Emap;
import org.emap.format.MapPlane;
import org.emap.format.Point;
import org.emap.format.Segment;

/**
 * The true lanes of an invented town: a three-lane ring road with bends, a ramp that leaves it and
 * returns, and a two-way street that crosses the ramp at a junction and the ring on a bridge. Every
 * lane can be reached from every other, so a drive can last as long as wanted.
 */
public final class SampleRoads {
  /** Farmland near Nantes, where the paper's test drives were made. */
  private static final MapPlane PLANE = MapPlane.centredOn(47.08, -1.62);

  /** Metres between copies of the town. */
  private static final double TOWN_SPACING = 1500;

  private static final double TOLERANCE = 0.05;

  /** Northings in metres of the ring's southern straight and of the ramp's middle. */
  private static final double RING = -250;

  private static final double RAMP = -400;

  /** Metres from the junction's centre to its arms. */
  private static final double ARM = 14;

  private static final double HALF = RoadPlan.LANE / 2;

  private SampleRoads() {}

  /** The town: about 12 km of lanes. */
  public static Emap town() {
    return towns(1);
  }

  /** Unconnected copies of the town on a square grid: a map of any size, for benchmarks. */
  public static Emap towns(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("at least one town is needed");
    }
    int columns = (int) Math.ceil(Math.sqrt(count));
    int middle = columns / 2;
    List<Segment> segments = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int row = i / columns;
      Point at = new Point((i % columns - middle) * TOWN_SPACING, (row - middle) * TOWN_SPACING);
      RoadPlan plan = new RoadPlan(segments.size() + 1, at);
      addRingAndRamp(plan);
      addStreet(plan);
      addJunction(plan);
      segments.addAll(plan.segments());
    }
    return new Emap(PLANE, segments, TOLERANCE, Crs.WGS84);
  }

  private static void addRingAndRamp(RoadPlan plan) {
    double[] ring = {
      -300, RING, 300, RING, 560, RING, 620, 120, 250, 380, -50, 230, -450, 380, -660, 60, -560,
      RING, -300, RING
    };
    plan.oneWay(through(160, ring), 3, SampleRoads::ground);
    lane(plan, 110, -300, RING, -240, RING, -120, RAMP, -ARM, RAMP);
    lane(plan, 110, ARM, RAMP, 120, RAMP, 240, RING, 300, RING);
  }

  private static void addStreet(RoadPlan plan) {
    double north = 90;
    double south = -500;
    plan.twoWay(
        through(70, 0, RAMP + ARM, 0, -140, 70, -60, 0, 30, 0, north), SampleRoads::overBridge);
    plan.twoWay(through(70, 0, south, 0, RAMP - ARM), SampleRoads::ground);
    addTurningLoop(plan, north, 1);
    addTurningLoop(plan, south, -1);
  }

  /** At the street's end at northing {@code y}; {@code way} is 1 to the north, -1 to the south. */
  private static void addTurningLoop(RoadPlan plan, double y, int way) {
    double[] xy = {HALF, 0, HALF, 12, 20, 34, 0, 58, -20, 34, -HALF, 12, -HALF, 0};
    for (int i = 0; i < xy.length; i += 2) {
      xy[i] *= way;
      xy[i + 1] = y + way * xy[i + 1];
    }
    lane(plan, 16, xy);
  }

  /** Straight on from the west, north and south, and the four turns off and onto the ramp. */
  private static void addJunction(RoadPlan plan) {
    double radius = ARM + HALF;
    lane(plan, radius, -ARM, RAMP, ARM, RAMP);
    for (int way : new int[] {1, -1}) {
      double x = way * HALF;
      lane(plan, radius, x, RAMP - way * ARM, x, RAMP + way * ARM);
      lane(plan, radius, -ARM, RAMP, x, RAMP, x, RAMP + way * ARM);
      lane(plan, radius, x, RAMP - way * ARM, x, RAMP, ARM, RAMP);
    }
  }

  private static void lane(RoadPlan plan, double radius, double... xy) {
    plan.oneWay(through(radius, xy), 1, SampleRoads::ground);
  }

  private static double ground(Point at) {
    return 70 + 3 * Math.sin(at.x() / 310) + 2 * Math.cos(at.y() / 260);
  }

  /** The street climbs 6.5 m to clear the ring, and is down again 130 m either side. */
  private static double overBridge(Point at) {
    double reach = Math.min(1, Math.abs(at.y() - RING - RoadPlan.LANE) / 130);
    return ground(at) + 6.5 * (1 + Math.cos(Math.PI * reach)) / 2;
  }
}
