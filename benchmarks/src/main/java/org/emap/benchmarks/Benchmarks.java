package org.emap.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** What {@code benchmarks/run} starts: picks the benchmarks by name. */
public final class Benchmarks {
  private static final String USAGE =
      """
      usage: benchmarks/run [PART]...                 %s (default: all but the last)
             benchmarks/run peer MAP.emap FOLDER...   folders with drive.csv and truth.csv""";

  private interface Part {
    void run() throws Exception;
  }

  private Benchmarks() {}

  /** By name. The last takes as long as all the others, and so runs only if it is named. */
  private static Map<String, Part> parts(Commands commands) {
    Region region = new Region(commands);
    Map<String, Part> parts = new LinkedHashMap<>();
    parts.put("peer", () -> PeerComparison.runOnSamples(commands));
    parts.put("step", StepCost::run);
    parts.put("replay", () -> Replays.run(commands));
    parts.put("scaling", () -> BuildScaling.roads(commands));
    parts.put("passes", () -> BuildScaling.passes(commands));
    parts.put("region", region::againstReading);
    parts.put("one-file", region::fromOneFile);
    parts.put("update", () -> RegionUpdate.run(commands, region));
    parts.put("export", () -> Exports.run(commands, region.map()));
    parts.put("country", () -> Country.run(commands));
    return parts;
  }

  /** Runs them one after another and prints their figures. */
  public static void main(String[] arguments) throws Exception {
    Path work = Files.createDirectories(Path.of(System.getProperty("emap.work")));
    Commands commands = new Commands(Path.of(System.getProperty("emap.jar")), work);
    Map<String, Part> parts = parts(commands);
    List<String> all = List.copyOf(parts.keySet());
    List<String> names =
        arguments.length == 0 ? all.subList(0, all.size() - 1) : List.of(arguments);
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
    if (!all.containsAll(names)) {
      System.err.println(USAGE.formatted(String.join(" ", all)));
      System.exit(2);
    }
    for (String name : names) {
      print("%n== %s (simulated data)", name);
      Objects.requireNonNull(parts.get(name)).run();
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // the annotation would be a dependency of its own
  static void print(String pattern, Object... values) {
    System.out.println(String.format(Locale.ROOT, pattern, values));
  }
}
