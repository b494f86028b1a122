package org.emap.navigator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import org.emap.format.Emap;
import org.emap.format.Point;
import org.emap.format.Segment;
import org.emap.navigator.Evaluation.Epoch;
import org.emap.navigator.Evaluation.Verdict;
import org.emap.samples.Receiver;
import org.emap.samples.SampleRoads;
import org.emap.samples.Simulator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Whether μLO is a probability, over many simulated cold starts: they are where the lane is in
 * doubt. The starts are of the mix that the filter is made for. A quarter of the receivers are
 * metres off and do not say so, and a quarter of the maps lack some lanes. The rows of one start
 * are far from independent, hence the wide margins.
 */
class LaneCalibrationTest {
  private static final int STARTS = 240;
  private static final List<Epoch> EPOCHS = new ArrayList<>();

  @BeforeAll
  static void drive() {
    Emap town = SampleRoads.town();
    List<Emap> partial = List.of(without(town, 1), without(town, 3));
    Random random = new Random(1);
    for (int seed = 1; seed <= STARTS; seed++) {
      Emap map = random.nextInt(4) == 0 ? partial.get(random.nextInt(2)) : town;
      double metresOff = random.nextInt(4) == 0 ? 4.5 : 0;
      Point error = new Point(metresOff * random.nextGaussian(), metresOff * random.nextGaussian());
      Simulator.Drive drive = new Simulator(town, seed).drive(20, Receiver.LOW_COST);
      Navigator navigator = new Navigator(map, NavigatorOptions.defaults().withRate(2));
      List<Estimate> track =
          drive.samples().stream()
              .flatMap(s -> navigator.step(Trial.moved(s, town.plane(), error)).stream())
              .toList();
      Evaluation.of(track, drive.truth(), map).epochs().stream()
          .filter(epoch -> epoch.verdict() != Verdict.UNCLEAR && epoch.estimate().isPresent())
          .forEach(EPOCHS::add);
    }
  }

  /** The map without one lane of its three-lane roads. */
  private static Emap without(Emap map, int lane) {
    IntPredicate kept = id -> map.segment(id).lanes() < 3 || map.segment(id).lane() != lane;
    List<Segment> segments =
        map.segments().stream()
            .filter(s -> kept.test(s.id()))
            .map(s -> s.withLinks(s.links().stream().filter(l -> kept.test(l.target())).toList()))
            .toList();
    return new Emap(map.plane(), segments, map.tolerance(), map.surveyCrs());
  }

  private static double muLo(Epoch epoch) {
    return epoch.estimate().orElseThrow().muLo();
  }

  @ParameterizedTest
  @CsvSource({"0.5, 0.7, 0.15", "0.7, 0.85, 0.12", "0.85, 0.95, 0.07", "0.95, 1.01, 0.015"})
  void rowsAreRightAsOftenAsTheySay(double from, double to, double margin) {
    List<Epoch> rows = EPOCHS.stream().filter(e -> muLo(e) >= from && muLo(e) < to).toList();
    double said = rows.stream().mapToDouble(LaneCalibrationTest::muLo).average().orElseThrow();
    long right = rows.stream().filter(e -> e.verdict() == Verdict.MATCH).count();

    assertThat(rows).hasSizeGreaterThan(100);
    assertThat((double) right / rows.size()).isCloseTo(said, within(margin));
  }
}
