package org.emap.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.emap.builder.MapUpdater.OnContradiction.KEEP;
import static org.emap.builder.MapUpdater.OnContradiction.REPLACE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.emap.builder.MapChange.Kind;
import org.emap.builder.MapUpdater.OnContradiction;
import org.emap.format.Emap;
import org.emap.format.EmapException;
import org.emap.format.LatLon;
import org.emap.format.LinkKind;
import org.emap.format.MapPlane;
import org.emap.format.Point;
import org.emap.format.Segment;
import org.emap.format.Trajectory;
import org.emap.samples.SampleRoads;
import org.emap.samples.Simulator;
import org.junit.jupiter.api.Test;

class MapUpdaterTest {
  private static final BuildOptions DEFAULTS = BuildOptions.defaults();

  private static Car road(double y) {
    return Car.east(0, y).straight(400);
  }

  private static Car[] thrice(Supplier<Car> path) {
    return IntStream.range(0, 3)
        .mapToObj(i -> path.get().edit(fix -> fix.moved(0, 0.05 * (i - 1), 0)))
        .toArray(Car[]::new);
  }

  private static UpdateResult update(Emap map, OnContradiction policy, Car... cars) {
    List<Trajectory> drives =
        IntStream.range(0, cars.length).mapToObj(i -> cars[i].drive("new" + i, Car.PLANE)).toList();
    UpdateResult result = MapUpdater.update(map, drives, DEFAULTS, policy);
    assertThat(MapCheck.run(result.map()))
        .extracting(Finding::check)
        .doesNotContain("gap", "tolerance", "kink", "one-sided", "height-step");
    assertThat(result.map().plane()).isEqualTo(map.plane());
    return result;
  }

  private static Built built(UpdateResult result) {
    return new Built(result.survey());
  }

  private static List<Kind> kinds(UpdateResult result) {
    return result.changes().stream().map(MapChange::kind).distinct().toList();
  }

  private static Emap edited(Emap map, UnaryOperator<Segment> edit) {
    return map.withSegments(map.segments().stream().map(edit).toList());
  }

  private static Segment byHand(Segment segment) {
    return segment.withDetails(segment.details().withHandWork(true));
  }

  @Test
  void aLaneDrivenAgainMovesByTheWeightOfTheEvidenceAndKeepsItsId() {
    Built old = Built.from(road(0.01), road(0), road(-0.01), road(300));
    UpdateResult result = update(old.map(), KEEP, road(0.2));
    assertThat(built(result).distance(200, 0.05)).isLessThan(0.015);
    assertThat(built(result).at(200, 0).passes()).isEqualTo(4);
    assertThat(built(result).at(200, 0).id()).isEqualTo(old.at(200, 0).id());
    assertThat(built(result).at(200, 300)).isEqualTo(old.at(200, 300));
    assertThat(kinds(result)).containsExactly(Kind.MOVED);
  }

  @Test
  void aNewTurnDividesHandWorkWithoutMovingItAndBothPartsKeepTheAttributes() {
    Emap old =
        edited(
                Built.from(road(0)).map(),
                each ->
                    byHand(
                        each.withDetails(
                            each.details().withAttributes(Map.of("name", "High Street")))))
            .withNextId(50);
    UpdateResult result =
        update(old, KEEP, Car.east(0, 0.3).straight(300).turn(10, 90).straight(100));
    Built built = built(result);
    assertThat(built.leads(10, 0, 310, 100)).isTrue();
    assertThat(built.distance(road(0))).isLessThan(0.002);
    assertThat(built.at(100, 0).id()).isEqualTo(1);
    assertThat(List.of(built.at(390, 0).id(), built.at(310, 100).id())).allMatch(id -> id >= 50);
    assertThat(built.at(390, 0).attributes()).containsEntry("name", "High Street");
    assertThat(built.at(310, 100).attributes()).isEmpty();
    assertThat(kinds(result)).containsExactly(Kind.ADDED, Kind.DIVIDED);
  }

  @Test
  void looseEndsThatADriveContinuesAreJoinedAndANewNeighbourIsNumbered() {
    Emap old = Built.from(Car.east(0, 0).straight(150), Car.east(250, 0).straight(150)).map();
    Built built = built(update(old, KEEP, road(0.1), road(-3.5)));
    assertThat(built.leads(10, 0, 390, 0)).isTrue();
    assertThat(built.junctions()).isZero();
    assertThat(built.at(50, 0).lane()).isEqualTo(2);
    assertThat(built.at(50, 0).neighbours(LinkKind.RIGHT)).contains(built.at(50, -3.5).id());
  }

  @Test
  void aLaneChangeGoesWhenBothLanesAreKnownAndItsIdsAreNeverUsedAgain() {
    Built old = Built.from(Car.east(0, 0).straight(170).shift(3.5, 60).straight(170));
    UpdateResult half = update(old.map(), KEEP, road(0));
    assertThat(built(half).distance(200, 1.75)).isLessThan(0.1);
    UpdateResult both = update(half.map(), KEEP, road(3.5));
    assertThat(built(both).junctions()).isZero();
    assertThat(both.map().length()).isCloseTo(800, within(1.0));
    assertThat(kinds(both)).contains(Kind.REMOVED);
    UpdateResult later = update(both.map(), KEEP, road(200));
    assertThat(built(later).at(100, 200).id()).isGreaterThanOrEqualTo(half.map().nextId());
  }

  @Test
  void linksThatWereRemovedDoNotComeBackEvenIfTheMapDoesNotListThem() {
    Supplier<Car> turning = () -> Car.east(0, 0).straight(200).turn(10, -90).straight(100);
    Built built = Built.from(road(0), road(3.5), turning.get());
    int trunk = built.at(150, 0).id();
    int straightOn = built.at(230, 0).id();
    Emap old =
        edited(
                built.map(),
                each ->
                    each.withLinks(
                        each.links().stream()
                            .filter(
                                link ->
                                    link.kind() == LinkKind.FRONT
                                        && (each.id() != trunk || link.target() == straightOn))
                            .toList()))
            .withDrives(List.of());
    assertThat(old.segment(trunk).links()).hasSize(1);
    Emap map = old;
    for (double aside : new double[] {0.1, -0.1}) {
      UpdateResult result =
          update(
              map,
              KEEP,
              road(aside),
              road(3.5 + aside),
              turning.get().edit(fix -> fix.moved(0, aside, 0)));
      assertThat(built(result).leads(10, 0, 210, -100)).isFalse();
      assertThat(built(result).leads(10, 0, 390, 0)).isTrue();
      assertThat(result.map().segments()).allMatch(each -> each.links(LinkKind.LEFT).isEmpty());
      map = result.map();
    }
  }

  @Test
  void aShiftedLaneIsReportedAndKeptUnlessItIsToBeReplaced() {
    Emap old = Built.from(thrice(() -> road(0))).map();
    Car[] cars =
        thrice(
            () ->
                Car.east(0, 0)
                    .straight(100)
                    .shift(1.5, 40)
                    .straight(120)
                    .shift(-1.5, 40)
                    .straight(100));
    UpdateResult kept = update(old, KEEP, cars);
    assertThat(kinds(kept)).containsExactly(Kind.CONTRADICTED);
    assertThat(kept.changes().get(0).message()).contains("3 passes", "1.5 m left", "kept");
    assertThat(built(kept).distance(road(0))).isLessThan(0.01);
    assertThat(built(update(old, REPLACE, cars)).distance(200, 1.5)).isLessThan(0.08);
    assertThat(built(update(edited(old, MapUpdaterTest::byHand), REPLACE, cars)).distance(road(0)))
        .isLessThan(0.01);
  }

  @Test
  void aDiversionIsReportedAndKeptOutUnlessItIsToReplaceTheLane() {
    Emap old = Built.from(thrice(() -> road(0))).map();
    Car[] cars =
        thrice(
            () ->
                Car.east(0, 0).straight(100).shift(9, 60).straight(80).shift(-9, 60).straight(100));
    UpdateResult kept = update(old, KEEP, cars);
    assertThat(kinds(kept)).containsExactly(Kind.CONTRADICTED);
    assertThat(kept.map().length()).isCloseTo(400, within(0.5));
    Built replaced = built(update(old, REPLACE, cars));
    assertThat(replaced.distance(cars[1])).isLessThan(0.2);
    assertThat(replaced.distance(200, 0)).isGreaterThan(8);
    assertThat(replaced.leads(10, 0, 390, 0)).isTrue();
  }

  @Test
  void drivesInAnotherDatumGetAWarningAndNoSecondSetOfLanes() {
    Supplier<Car> block =
        () -> Car.east(0, 0).straight(200).turn(15, 90).straight(150).turn(15, 90).straight(200);
    Emap old = Built.from(block.get()).map();
    UpdateResult result = update(old, KEEP, block.get().edit(fix -> fix.moved(3, -2.5, 0)));
    assertThat(result.survey().warnings()).singleElement().asString().contains("offset", "datum");
    assertThat(result.map().length()).isCloseTo(old.length(), within(1.0));
    assertThat(built(result).distance(block.get())).isLessThan(0.15);
  }

  @Test
  void pointsOnAWayThatIsKeptOutAreNotCountedAsUsed() {
    Emap old = Built.from(thrice(() -> road(0))).map();
    Car[] cars =
        thrice(
            () ->
                Car.east(0, 0).straight(100).shift(9, 60).straight(80).shift(-9, 60).straight(100));
    // Each car logs a point a metre, and is off the mapped lane for 200 m.
    assertThat(update(old, KEEP, cars).survey().count(Fate.OUTLIER)).isBetween(540L, 630L);
    assertThat(update(old, REPLACE, cars).survey().count(Fate.OUTLIER)).isZero();
  }

  @Test
  void oneCarInTwoHundredIsAStrayThoughTheLanesAroundAreNotDrivenAgain() {
    Emap old = Built.from(road(0), road(0.1), road(-0.1), road(20), road(30)).map();
    List<Car> cars = new ArrayList<>(new Crowd(1).drivers(200, () -> road(0)));
    cars.add(Car.east(0, 0).straight(150).turn(6, -90).straight(15));
    assertThat(built(update(old, KEEP, cars.toArray(Car[]::new))).forks()).isEmpty();
  }

  @Test
  void aNewLaneRenumbersAllTenBesideIt() {
    Emap old =
        Built.from(IntStream.range(0, 10).mapToObj(i -> road(3.5 * i)).toArray(Car[]::new)).map();
    Built built = built(update(old, KEEP, road(-3.5)));
    assertThat(built.map().segments()).hasSize(11).allMatch(each -> each.lanes() == 11);
    assertThat(built.at(200, 31.5).lane()).isEqualTo(11);
  }

  @Test
  void drivesFarApartAreEachFusedWithTheirOwnLanes() {
    Built old = Built.from(road(0), road(1000), road(2000));
    Built built = built(update(old.map(), KEEP, road(2000.2), road(3000), road(-0.2)));
    assertThat(built.distance(200, 2000.1)).isLessThan(0.015);
    assertThat(built.distance(200, -0.1)).isLessThan(0.015);
    assertThat(built.at(200, 2000).id()).isEqualTo(old.at(200, 2000).id());
    assertThat(built.at(200, 1000)).isEqualTo(old.at(200, 1000));
    assertThat(built.length()).isCloseTo(1600, within(1.0));
  }

  @Test
  void aCarThatOnlyStandsChangesNoSegment() {
    Emap old = Built.from(road(0)).map();
    assertThat(update(old, KEEP, Car.east(9, 0).stop(5)).map().segments())
        .isEqualTo(old.segments());
  }

  @Test
  void aDriveThatTheMapHoldsChangesNothingWhateverItsName() {
    Emap map = update(Built.from(road(0)).map(), KEEP, road(0.1)).map();
    UpdateResult again = update(map, KEEP, road(0.1), road(0));
    assertThat(again.map()).isEqualTo(map);
    assertThat(again.knownDrives()).containsExactly("new0", "new1");
  }

  @Test
  void aFarDriveAndAnUpdateAsDrivenAreRefused() {
    Emap map = Built.from(road(0)).map();
    List<Trajectory> far = List.of(road(0).drive("far.csv", new MapPlane(new LatLon(10, 80))));
    assertThatThrownBy(() -> MapUpdater.update(map, far, DEFAULTS, KEEP))
        .isInstanceOf(EmapException.class)
        .hasMessageStartingWith("far.csv");
    assertThatThrownBy(() -> MapUpdater.update(map, far, DEFAULTS.withAsDriven(true), KEEP))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void tenUpdatesInARowAreAsGoodAsOneBuildOfAllTheirDrives() {
    Emap town = SampleRoads.town();
    List<Trajectory> drives = new Simulator(town, 4).survey(4).toList();
    List<List<Trajectory>> campaigns = new ArrayList<>();
    IntStream.range(0, 11)
        .forEach(
            k ->
                campaigns.add(
                    IntStream.range(0, drives.size())
                        .filter(i -> i % 11 == k)
                        .mapToObj(drives::get)
                        .toList()));
    Emap map = MapBuilder.build(campaigns.get(0), DEFAULTS).map();
    Set<Integer> retired = new HashSet<>();
    for (List<Trajectory> campaign : campaigns.subList(1, 11)) {
      Emap next = MapUpdater.update(map, campaign, DEFAULTS, KEEP).map();
      assertThat(next.segments()).noneMatch(each -> retired.contains(each.id()));
      map.segments().stream()
          .map(Segment::id)
          .filter(id -> next.indexOf(id) < 0)
          .forEach(retired::add);
      map = next;
    }
    Emap once = MapBuilder.build(drives, DEFAULTS).map();
    assertThat(map.length()).isCloseTo(once.length(), within(0.005 * once.length()));
    assertThat(forks(map)).isEqualTo(forks(once));
    assertThat(rms(town, map)).isLessThan(rms(town, once) + 0.015);
    assertThat(MapCheck.run(map))
        .noneMatch(finding -> finding.severity() == Finding.Severity.ERROR);
  }

  private static int forks(Emap map) {
    return map.segments().stream()
        .mapToInt(each -> Math.max(0, each.neighbours(LinkKind.FRONT).length - 1))
        .sum();
  }

  private static double rms(Emap truth, Emap map) {
    double sum = 0;
    int count = 0;
    for (Segment segment : truth.segments()) {
      for (double station = 2; station < segment.length() - 2; station += 5, count++) {
        Point point = segment.curve().point(station);
        LatLon at = truth.plane().toGeographic(point.x(), point.y());
        Point there = map.plane().toPlane(at.lat(), at.lon());
        sum += Math.pow(map.near(there.x(), there.y(), 5).get(0).place().offset(), 2);
      }
    }
    return Math.sqrt(sum / count);
  }
}
