package org.emap.benchmarks;

import static org.emap.benchmarks.Benchmarks.print;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.emap.format.Emap;
import org.emap.format.SensorSample;
import org.emap.navigator.Estimate;
import org.emap.navigator.Navigator;
import org.emap.navigator.NavigatorOptions;
import org.emap.samples.Receiver;
import org.emap.samples.SampleRoads;
import org.emap.samples.Simulator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/** JMH: time and allocation of one 10 Hz step of the robust filter, by particles and map size. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 4, time = 2)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH calls setUp
public class StepCost {
  private static final int DRIVE_SECONDS = 1800;

  @Param({"250", "1000", "4000"})
  int particles;

  @Param({"1", "800"})
  int towns;

  private Emap map;
  private List<SensorSample> samples;
  private Navigator navigator;
  private int next;

  /** For JMH. */
  public StepCost() {}

  /** Makes the map and a drive on it. */
  @Setup
  public void setUp() {
    map = SampleRoads.towns(towns);
    samples = new Simulator(map, 1).drive(DRIVE_SECONDS, Receiver.LOW_COST).samples();
  }

  /** One sample in, one row out; the drive starts over at its end. */
  @Benchmark
  public List<Estimate> step() {
    if (next == 0) {
      navigator = new Navigator(map, NavigatorOptions.defaults().withParticles(particles));
    }
    List<Estimate> rows = navigator.step(samples.get(next));
    next = (next + 1) % samples.size();
    return rows;
  }

  static void run() throws RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    options.include(StepCost.class.getName()).addProfiler(GCProfiler.class);
    print("particles  towns  mean µs  99.9th percentile µs  bytes a step");
    for (RunResult result : new Runner(options.verbosity(VerboseMode.SILENT).build()).run()) {
      int count = Integer.parseInt(result.getParams().getParam("particles"));
      Statistics time = result.getPrimaryResult().getStatistics();
      print(
          "%9d  %5s  %7.1f  %20.0f  %12.0f",
          count,
          result.getParams().getParam("towns"),
          time.getMean(),
          time.getPercentile(99.9),
          Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
              .getScore());
    }
  }
}
