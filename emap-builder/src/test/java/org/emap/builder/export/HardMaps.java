package org.emap.builder.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.emap.format.Emap;
import org.emap.format.EmapFile;
import org.emap.format.Link;
import org.emap.format.LinkKind;
import org.emap.samples.SampleRoads;
import org.junit.jupiter.api.Named;

/** The maps that every export must hold on. */
final class HardMaps {
  /** Names {@link #all} for a parameterized test. */
  static final String ALL = "org.emap.builder.export.HardMaps#all";

  private static final double LANE = 3.5;

  private HardMaps() {}

  /**
   * Those drawn here, and each one in the folder that the property {@code emap.test.maps} names.
   */
  static List<Named<Emap>> all() throws IOException {
    List<Named<Emap>> maps = new ArrayList<>();
    maps.add(Named.of("the sample town", SampleRoads.town()));
    maps.add(Named.of("four lanes that wander", wandering(4, 1)));
    maps.add(Named.of("a lane drop", laneDrop()));
    maps.add(Named.of("a crossroads", crossroads()));
    maps.add(Named.of("a closed ring of two lanes", ring()));
    maps.add(Named.of("a roundabout too small for roads", roundabout()));
    maps.add(Named.of("two into two, but not each into each", partialMeeting()));
    maps.add(Named.of("a middle lane with a front link removed", severedMiddleLane()));
    maps.add(Named.of("a lane that comes round beside itself", twoLaps()));
    maps.add(Named.of("the tightest bends that a car can take", hairpin()));
    maps.add(Named.of("a ramp that climbs over itself", helix()));
    maps.add(Named.of("curvature that hardly changes", almostArcs()));
    maps.add(Named.of("spacings too uneven to stack", unevenSpacings()));
    maps.add(Named.of("a kink just before three lanes end", kinkedEnd()));
    maps.add(Named.of("more ways through than one junction should hold", braid()));
    maps.add(
        Named.of("a circle too short for a road", new Sketch().bend(3, 180).bend(3, 180).map()));
    maps.add(Named.of("a banked street of two lanes each way", street(3.5)));
    maps.add(Named.of("the same with a median", street(4.9)));
    maps.add(Named.of("a narrow road whose directions come too close", narrowRoad()));
    maps.add(Named.of("a dead end that turns round", turningLoop()));
    maps.add(Named.of("a lane change that only a junction has room for", weave()));
    maps.add(Named.of("lanes that begin and end not quite abreast", raggedEnds()));
    maps.add(Named.of("a lane change of two metres between two others", briefNeighbour()));
    String folder = System.getProperty("emap.test.maps", "");
    if (!folder.isEmpty()) {
      try (Stream<Path> listed = Files.list(Path.of(folder))) {
        List<Path> files = listed.filter(f -> f.toString().endsWith(".emap")).sorted().toList();
        assertThat(files).as("maps in %s", folder).isNotEmpty();
        files.forEach(
            file -> maps.add(Named.of(file.getFileName().toString(), EmapFile.read(file))));
      }
    }
    return maps;
  }

  /** Lanes about 10 cm off their true places, as a survey leaves them. */
  static Emap wandering(int lanes, long seed) {
    Random random = new Random(seed);
    Sketch sketch = new Sketch();
    for (int lane = 0; lane < lanes; lane++) {
      sketch.from(0, LANE * lane).climbing(100, 0.02);
      double offset = 0;
      for (double left = 300; left > 0; ) {
        double ahead = left < 70 ? left : 25 + 20 * random.nextDouble();
        double next = 0.1 * random.nextGaussian();
        sketch.shift(next - offset, ahead);
        offset = next;
        left -= ahead;
      }
    }
    return sketch.map();
  }

  /** Lanes that begin, end, fork and merge at random, often within a metre or two of each other. */
  static Emap motorway(long seed) {
    Random random = new Random(seed);
    Sketch sketch = new Sketch();
    double[][] joints = new double[2 + random.nextInt(4)][5];
    for (int lane = 0; lane < joints.length; lane++) {
      for (int i = 0; i < joints[lane].length; i++) {
        joints[lane][i] = 60 * i + random.nextGaussian() * (random.nextBoolean() ? 0.7 : 6);
        if (i > 0 && random.nextInt(8) > 0) {
          sketch.from(joints[lane][i - 1], LANE * lane);
          sketch.straight(joints[lane][i] - joints[lane][i - 1]);
        }
      }
    }
    for (int change = random.nextInt(5); change > 0; change--) {
      int lane = 1 + random.nextInt(joints.length - 1);
      int from = lane - random.nextInt(2);
      int to = 2 * lane - 1 - from;
      int i = change - 1;
      sketch.from(joints[from][i], LANE * from);
      sketch.shift(LANE * (to - from), joints[to][i + 1] - joints[from][i]);
    }
    return sketch.from(0, -50).straight(30).map();
  }

  /**
   * Rises by 6 % to the left, and has a kink. Its oncoming lanes are so many metres from the
   * others.
   */
  static Emap street(double spacing) {
    Sketch sketch = new Sketch();
    for (double y : new double[] {-LANE, 0}) {
      sketch.from(0, y).climbing(50 + 0.06 * y, 0).straight(60).kink(0.5).straight(60);
    }
    for (double y : new double[] {spacing, spacing + LANE}) {
      sketch.from(120, y, 180).climbing(50 + 0.06 * y, 0).straight(120);
    }
    return sketch.map();
  }

  /** Two directions whose centrelines are 2.6 m apart, and for a while 1.4 m. */
  static Emap narrowRoad() {
    return new Sketch()
        .straight(60)
        .shift(1.2, 30)
        .straight(20)
        .shift(-1.2, 30)
        .straight(60)
        .from(200, 2.6, 180)
        .straight(200)
        .map();
  }

  private static Emap turningLoop() {
    double turn = Math.toDegrees(Math.acos((8 + LANE / 2) / 16));
    return new Sketch()
        .straight(80)
        .bend(8, -turn)
        .bend(8, 180 + 2 * turn)
        .bend(8, -turn)
        .straight(80)
        .map();
  }

  /** Two roads run side by side for 16 m, which another crosses. */
  static Emap weave() {
    Sketch sketch =
        new Sketch()
            .from(-20, -60, 90)
            .straight(40)
            .bend(20, -90)
            .straight(16)
            .bend(20, -90)
            .straight(40);
    sketch
        .from(-20, 60 + LANE, -90)
        .straight(40)
        .bend(20, 90)
        .straight(16)
        .bend(20, 90)
        .straight(40);
    return sketch.from(8, -60, 90).straight(120).map();
  }

  static Emap laneDrop() {
    Sketch sketch = new Sketch().from(0, 0).straight(130).straight(100);
    return sketch.from(0, -LANE).straight(110).shift(LANE, 20).map();
  }

  /** Two two-way streets, with every turn. */
  static Emap crossroads() {
    Sketch sketch = new Sketch();
    for (int degrees = 0; degrees < 360; degrees += 90) {
      double cos = Math.cos(Math.toRadians(degrees));
      double sin = Math.sin(Math.toRadians(degrees));
      double x = -10 * cos + LANE / 2 * sin;
      double y = -10 * sin - LANE / 2 * cos;
      sketch.from(x - 50 * cos, y - 50 * sin, degrees).straight(50).straight(20).straight(50);
      sketch.from(x, y, degrees).bend(10 + LANE / 2, 90);
      sketch.from(x, y, degrees).bend(10 - LANE / 2, -90);
    }
    return sketch.map();
  }

  private static Emap ring() {
    Sketch sketch = new Sketch().from(0, -40).bend(40, 180).bend(40, 180);
    return sketch.from(40 + LANE, 0, 90).bend(40 + LANE, 180).bend(40 + LANE, 180).map();
  }

  private static Emap roundabout() {
    Sketch sketch = new Sketch().from(0, -9).bend(9, 90).bend(9, 90).bend(9, 90).bend(9, 90);
    sketch.from(-60, -9).straight(60).from(9, 0, 90).straight(60);
    return sketch.from(60, 9, 180).straight(60).from(-9, 0, 270).bend(12, -60).straight(50).map();
  }

  /** Segment 3 does not lead into segment 2. */
  private static Emap partialMeeting() {
    Sketch sketch = new Sketch().from(0, 0).straight(60).straight(60);
    sketch.from(20, -40, 90).bend(40, -90).bend(40, 90);
    return sketch.mapWithout((from, link) -> from.id() == 3 && link.target() == 2);
  }

  /** Its two halves touch the same neighbours at the same place, and must not be joined by them. */
  private static Emap severedMiddleLane() {
    Sketch sketch = new Sketch().from(0, 0).straight(50).straight(50);
    sketch.from(0, LANE).straight(100).from(0, -LANE).straight(100);
    return sketch.mapWithout((from, link) -> link.kind() == LinkKind.FRONT);
  }

  private static Emap twoLaps() {
    Sketch sketch = new Sketch().straight(60).bend(30, 180).straight(120).bend(30, 180);
    sketch.straight(20).shift(-LANE, 40).straight(60).bend(30 + LANE, 180);
    return sketch.straight(60).map();
  }

  private static Emap hairpin() {
    return new Sketch().straight(30).bend(3, 90).straight(10).bend(4, -170).straight(30).map();
  }

  private static Emap helix() {
    Sketch sketch = new Sketch().climbing(0, 0.06).straight(20);
    return sketch.bend(14, 300).bend(14, 300).straight(30).map();
  }

  static Emap almostArcs() {
    Sketch sketch = new Sketch().straight(40).curve(1e-13, 1e-17, 40).curve(0, 2e-4, 50);
    return sketch.curve(0.01, 0, 40).curve(0.01, 1e-15, 40).curve(0.01, 1e-7, 60).map();
  }

  /** Twelve forks that each merge again: 4,096 ways from end to end. */
  static Emap braid() {
    Sketch sketch = new Sketch().from(-40, 0).straight(40);
    for (int x = 0; x < 360; x += 30) {
      sketch.from(x, 0).shift(1.5, 15).shift(-1.5, 15).from(x, 0).straight(30);
    }
    return sketch.straight(40).map();
  }

  private static Emap raggedEnds() {
    Sketch sketch = new Sketch().from(0.8, 0).straight(99.8).from(0, LANE).straight(100);
    return sketch.from(0.5, 2 * LANE).straight(99.2).straight(60).map();
  }

  /** The only way from segment 1 to segment 3 is a link of 2.1 m. */
  private static Emap briefNeighbour() {
    Emap drawn =
        new Sketch().straight(100).from(0, LANE).straight(60).from(58, LANE).straight(60).map();
    List<List<Link>> links =
        List.of(
            List.of(new Link(LinkKind.LEFT, 2, 0, 58), new Link(LinkKind.LEFT, 3, 58, 60.1)),
            List.of(new Link(LinkKind.RIGHT, 1, 0, 58)),
            List.of(new Link(LinkKind.RIGHT, 1, 0, 2.1)));
    return drawn.withSegments(
        drawn.segments().stream().map(s -> s.withLinks(links.get(s.id() - 1))).toList());
  }

  private static Emap kinkedEnd() {
    Sketch sketch = new Sketch().from(0, 0).straight(60).from(0, LANE).straight(60);
    return sketch.from(0, 2 * LANE).straight(59.6).kink(3).straight(0.4).map();
  }

  static Emap unevenSpacings() {
    Sketch sketch = new Sketch();
    for (double y : new double[] {0, 2.3, 7.2, 9.5}) {
      sketch.from(0, y).straight(80);
    }
    return sketch.map();
  }
}
