package org.emap.benchmarks;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.emap.benchmarks.Benchmarks.print;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** How a build's time grows with roads and with passes, and what more cores change. */
final class BuildScaling {
  private static final String HEAP = "-Xmx2g";

  private BuildScaling() {}

  static void run(Commands commands) throws IOException, InterruptedException {
    Path large = commands.simulated("towns-400", "--towns", 400);
    double fewRoads = commands.emap(HEAP, build(commands.simulated("towns-40", "--towns", 40)));
    double manyRoads = commands.emap(HEAP, build(large));
    print(
        "400 towns against 40: %.1f s / %.1f s = %.1f times",
        manyRoads, fewRoads, manyRoads / fewRoads);

    double fewPasses = commands.emap(HEAP, build(commands.simulated("passes-80", "--passes", 80)));
    double manyPasses =
        commands.emap(HEAP, build(commands.simulated("passes-800", "--passes", 800)));
    print(
        "800 passes of one town against 80: %.1f s / %.1f s = %.1f times",
        manyPasses, fewPasses, manyPasses / fewPasses);

    Path onAllCores =
        Files.move(large.resolve("built.emap"), large.resolve("all.emap"), REPLACE_EXISTING);
    double oneCore = commands.emapOnOneCore(HEAP, build(large));
    print(
        "400 towns on one core: %.1f s = %.1f times as long; same bytes: %b",
        oneCore, oneCore / manyRoads, Files.mismatch(onAllCores, large.resolve("built.emap")) < 0);
  }

  private static Object[] build(Path folder) {
    return new Object[] {"build", folder.resolve("survey"), "-o", folder.resolve("built.emap")};
  }
}
