package org.emap.benchmarks;

import static org.emap.benchmarks.Benchmarks.print;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.emap.format.Emap;
import org.emap.format.EmapFile;
import org.emap.format.LinkKind;
import org.emap.format.Point;
import org.emap.format.SensorSample;
import org.emap.format.Trajectory;
import org.emap.logs.LogSource;
import org.emap.logs.ReadOptions;
import org.emap.logs.SensorStream;
import org.emap.logs.SurveyLog;
import org.emap.navigator.Estimate;
import org.emap.navigator.LaneHypothesis;
import org.emap.navigator.Navigator;
import org.emap.navigator.NavigatorOptions;

/**
 * The robust filter beside GraphHopper's map matcher on the same lanes and drive: seconds of
 * driving for each CPU second, warm and on one thread, and the share of fixes put in the right
 * lane. GraphHopper sees the whole drive at once, but only its fixes: it gets no odometer or gyro.
 */
final class PeerComparison {
  /** Metres: GraphHopper's setting. Above these it takes minutes, as its candidates multiply. */
  private static final double[] SIGMAS = {0.1, 0.25, 0.5, 1, 2};

  /** A σ still matches lanes if it is within this share of the best σ's result. */
  private static final double STILL_MATCHES = 0.05;

  /**
   * The tools take turns of this many CPU seconds, so that a slow spell of the machine hits all.
   */
  private static final double TURN = 0.5;

  /** Rounds that only warm up, and rounds of which the median counts. */
  private static final int WARM_ROUNDS = 8;

  private static final int MEASURED_ROUNDS = 9;

  /** Metres: the paper's half lane, and the nearness at which a car is clearly in one lane. */
  private static final double HALF_LANE = 2.25;

  private static final double CLEARLY_IN_LANE = 1.5;

  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private final Emap map;
  private final List<SensorSample> samples = new ArrayList<>();
  private final TreeMap<Double, Point> truth = new TreeMap<>();

  private record Tool(String name, Supplier<Map<Double, Integer>> replay) {}

  private record Result(String tool, double speed, double rightLane) {
    Result printed() {
      print("  %-24s %6.0f times real time, %5.1f %% right lane", tool, speed, 100 * rightLane);
      return this;
    }
  }

  private PeerComparison(Emap map, Path drive) {
    this.map = map;
    ReadOptions options = ReadOptions.defaults();
    try (SensorStream in =
        SensorStream.open(List.of(LogSource.of(drive.resolve("drive.csv"))), options)) {
      for (SensorSample sample = in.next(); sample != null; sample = in.next()) {
        samples.add(sample);
      }
    }
    Trajectory path = SurveyLog.read(drive.resolve("truth.csv"), options).trajectory();
    for (int i = 0; i < path.size(); i++) {
      truth.put(path.time(i), map.plane().toPlane(path.lat(i), path.lon(i)));
    }
  }

  static void runOnSamples(Commands commands) throws IOException, InterruptedException {
    Path sbas = commands.simulated("sbas", "--duration", 600, "--receiver", "sbas");
    Path lowCost = commands.simulated("low-cost", "--duration", 600, "--receiver", "low-cost");
    Path map = sbas.resolve("built.emap");
    commands.emap("-Xmx1g", "build", sbas.resolve("survey"), "-o", map);
    run(map, List.of(sbas, lowCost), commands.work());
  }

  static void run(Path mapFile, List<Path> drives, Path work) throws IOException {
    Emap map = EmapFile.read(mapFile);
    GraphHopperMatcher peer = new GraphHopperMatcher(map, work);
    print("GraphHopper gets the fixes alone, with no odometer or gyro.");
    for (Path drive : drives) {
      print("%s", drive.getFileName());
      new PeerComparison(map, drive).compare(peer);
    }
  }

  private void compare(GraphHopperMatcher peer) {
    List<Tool> tools = new ArrayList<>();
    tools.add(new Tool("robust, 1000 particles", this::navigate));
    for (double sigma : SIGMAS) {
      try {
        peer.match(samples, sigma);
        tools.add(new Tool("GraphHopper, sigma " + sigma, () -> peer.match(samples, sigma)));
      } catch (IllegalArgumentException brokenSequence) {
        print("  GraphHopper, sigma %s finds no route through the fixes", sigma);
      }
    }
    List<Result> results = measure(tools);
    Result ours = results.get(0);
    List<Result> peers = results.subList(1, results.size());
    double best = peers.stream().mapToDouble(Result::rightLane).max().orElse(0);
    peers.stream()
        .filter(result -> result.rightLane >= best - STILL_MATCHES)
        .max(Comparator.comparingDouble(Result::speed))
        .ifPresent(
            rival -> print("  %.2f times as fast as %s", ours.speed / rival.speed, rival.tool));
  }

  /** The segment at the time of each fix; -1 off the map. */
  private Map<Double, Integer> navigate() {
    Navigator navigator = new Navigator(map, NavigatorOptions.defaults());
    Map<Double, Integer> matched = new HashMap<>();
    for (SensorSample sample : samples) {
      List<Estimate> rows = navigator.step(sample);
      if (sample.hasFix() && !rows.isEmpty()) {
        Estimate row = rows.get(rows.size() - 1);
        matched.put(sample.time(), row.lane().map(LaneHypothesis::segment).orElse(-1));
      }
    }
    return matched;
  }

  private List<Result> measure(List<Tool> tools) {
    double[][] rates = new double[tools.size()][MEASURED_ROUNDS];
    for (int round = -WARM_ROUNDS; round < MEASURED_ROUNDS; round++) {
      for (int i = 0; i < tools.size(); i++) {
        rates[i][Math.max(0, round)] = runsPerCpuSecond(tools.get(i).replay);
      }
    }
    double duration = samples.get(samples.size() - 1).time() - samples.get(0).time();
    List<Map<Double, Integer>> matches = tools.stream().map(tool -> tool.replay.get()).toList();
    Set<Double> fixes = new HashSet<>(matches.get(0).keySet());
    matches.forEach(matched -> fixes.retainAll(matched.keySet()));
    print("  lanes are scored at the %d fixes that every tool matched", fixes.size());
    List<Result> results = new ArrayList<>();
    for (int i = 0; i < tools.size(); i++) {
      Arrays.sort(rates[i]);
      double speed = duration * rates[i][MEASURED_ROUNDS / 2];
      results.add(
          new Result(tools.get(i).name, speed, rightLaneShare(matches.get(i), fixes)).printed());
    }
    return results;
  }

  private static double runsPerCpuSecond(Supplier<Map<Double, Integer>> replay) {
    long start = THREADS.getCurrentThreadCpuTime();
    for (int runs = 1; ; runs++) {
      if (replay.get().isEmpty()) {
        throw new IllegalStateException("nothing was matched");
      }
      double seconds = (THREADS.getCurrentThreadCpuTime() - start) / 1e9;
      if (seconds >= TURN) {
        return runs / seconds;
      }
    }
  }

  private double rightLaneShare(Map<Double, Integer> matched, Set<Double> fixes) {
    int scored = 0;
    int right = 0;
    for (double time : fixes) {
      int segment = matched.getOrDefault(time, -1);
      Map.Entry<Double, Point> known = truth.floorEntry(time + 1e-3);
      if (known != null) {
        Point at = known.getValue();
        if (!map.near(at.x(), at.y(), CLEARLY_IN_LANE).isEmpty()) {
          scored++;
          right += segment >= 0 && isInLaneOf(segment, at) ? 1 : 0;
        }
      }
    }
    return (double) right / scored;
  }

  /** In the segment, or in one that directly precedes or follows it. */
  private boolean isInLaneOf(int id, Point at) {
    int[] front = map.segment(id).neighbours(LinkKind.FRONT);
    return Stream.of(new int[] {id}, front, map.predecessors(id))
        .flatMapToInt(Arrays::stream)
        .anyMatch(
            lane -> map.segment(lane).curve().project(at.x(), at.y()).distance() <= HALF_LANE);
  }
}
