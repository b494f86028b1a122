package org.emap.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** What {@code benchmarks/run} starts: picks the benchmarks by name. */
public final class Benchmarks {
  private static final String USAGE =
      """
      usage: benchmarks/run [peer] [step] [replay] [scaling] [region] [update]     (default: all)
             benchmarks/run peer MAP.emap FOLDER...   folders with drive.csv and truth.csv""";

  private static final List<String> ALL =
      List.of("peer", "step", "replay", "scaling", "region", "update");

  private Benchmarks() {}

  /** Runs them one after another and prints their figures. */
  public static void main(String[] arguments) throws Exception {
    List<String> names = arguments.length == 0 ? ALL : List.of(arguments);
    Path work = Files.createDirectories(Path.of(System.getProperty("emap.work")));
    Commands commands = new Commands(Path.of(System.getProperty("emap.jar")), work);
    print(
        "Java %s on %d cores, %s",
        Runtime.version(),
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("os.arch"));
    if (names.size() > 2 && names.get(0).equals("peer") && names.get(1).endsWith(".emap")) {
      List<Path> drives = names.stream().skip(2).map(Path::of).toList();
      PeerComparison.run(Path.of(names.get(1)), drives, work);
      return;
    }
    if (!ALL.containsAll(names)) {
      System.err.println(USAGE);
      System.exit(2);
    }
    for (String name : names) {
      print("%n== %s (simulated data)", name);
      switch (name) {
        case "peer" -> PeerComparison.runOnSamples(commands);
        case "step" -> StepCost.run();
        case "replay" -> Replays.run(commands);
        case "scaling" -> BuildScaling.run(commands);
        case "update" -> RegionUpdate.run(commands);
        default -> Region.run(commands);
      }
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // the annotation would be a dependency of its own
  static void print(String pattern, Object... values) {
    System.out.println(String.format(Locale.ROOT, pattern, values));
  }
}
