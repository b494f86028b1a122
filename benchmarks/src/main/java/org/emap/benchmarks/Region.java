package org.emap.benchmarks;

import static org.emap.benchmarks.Benchmarks.print;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.emap.format.EmapFile;
import org.emap.samples.SampleRoads;

/** A map of 10,000 lane km, each driven twice at 10 Hz: built, opened and exported. */
final class Region {
  private static final double METRES = 1e7;

  private Region() {}

  static void run(Commands commands) throws IOException, InterruptedException {
    int towns = (int) Math.ceil(METRES / SampleRoads.town().length());
    Path folder = commands.simulated("region", "--towns", towns, "--duration", 0.1);
    Path map = folder.resolve("built.emap");
    Object[] build = {"build", folder.resolve("survey"), "-o", map};

    commands.main("-Xmx2g", ReadAndProject.class, folder.resolve("survey")); // warms the disk cache
    double reading = commands.main("-Xmx2g", ReadAndProject.class, folder.resolve("survey"));
    double building = commands.emap("-Xmx2g", build);
    print(
        "%.0f lane km in a 2 GB heap: %.1f s = %.1f times reading and projecting (%.1f s); %.1f MB",
        EmapFile.read(map).length() / 1000,
        building,
        building / reading,
        reading,
        Files.size(map) / 1e6);

    Path track = folder.resolve("track.csv");
    print(
        "start, open that map and give the first position: %.2f s",
        commands.emap(
            "-Xmx1g", "navigate", "--map", map, folder.resolve("drive.csv"), "-o", track));

    Exports.run(commands, map);

    byte[] before = Files.readAllBytes(map);
    Process doomed = commands.process("-Xmx2g", build).start();
    boolean finished = doomed.waitFor((long) (building * 500), TimeUnit.MILLISECONDS);
    doomed.destroyForcibly().waitFor();
    print(
        "build killed half-way: %b; old map intact: %b",
        !finished, Arrays.equals(before, Files.readAllBytes(map)));
  }
}
