package org.emap.benchmarks;

import static org.emap.benchmarks.Benchmarks.print;
import static org.emap.benchmarks.Commands.build;
import static org.emap.benchmarks.Region.HEAP;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.emap.format.EmapFile;

/** How a build's time grows with roads and with passes, and what more cores change. */
final class BuildScaling {
  private BuildScaling() {}

  static void roads(Commands commands) throws IOException, InterruptedException {
    Path large = commands.towns("roads-2000", 2e6);
    double few = commands.emap(HEAP, build(commands.towns("roads-200", 2e5)));
    double many = commands.emap(HEAP, build(large));
    print("2,000 lane km against 200: %.1f s / %.1f s = %.1f times", many, few, many / few);

    Path map = large.resolve("built.emap");
    byte[] before = Files.readAllBytes(map);
    double oneCore = commands.emapOnOneCore(HEAP, build(large));
    print(
        "2,000 lane km on one core: %.1f s = %.1f times as long; same bytes: %b",
        oneCore, oneCore / many, Arrays.equals(before, Files.readAllBytes(map)));

    Process doomed = commands.process(HEAP, build(large)).start();
    boolean finished = doomed.waitFor((long) (many * 500), TimeUnit.MILLISECONDS);
    doomed.destroyForcibly().waitFor();
    print(
        "build killed half-way: %b; old map intact: %b",
        !finished, Arrays.equals(before, Files.readAllBytes(map)));
  }

  static void passes(Commands commands) throws IOException, InterruptedException {
    Path small = commands.simulated("passes-100", "--passes", 100, "--duration", 0.1);
    Path large = commands.simulated("passes-1000", "--passes", 1000, "--duration", 0.1);
    double few = commands.emap(HEAP, build(small));
    double many = commands.emap(HEAP, build(large));
    print(
        "1,000 passes of %.1f lane km against 100, in a 2 GB heap: %.1f s / %.1f s = %.1f times",
        EmapFile.read(large.resolve("built.emap")).length() / 1000, many, few, many / few);
  }
}
