package org.emap.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.emap.samples.SampleRoads;

/** Runs whole commands, each in a JVM of its own, and times them by the clock. */
record Commands(Path jar, Path work) {
  /** Seconds that one {@code emap} command takes; it must succeed. */
  double emap(String javaOptions, Object... arguments) throws IOException, InterruptedException {
    return time(process(javaOptions, arguments));
  }

  /** The same, held to one core with its compiler and collector threads too; needs Linux. */
  double emapOnOneCore(String javaOptions, Object... arguments)
      throws IOException, InterruptedException {
    ProcessBuilder pinned = process(javaOptions, arguments);
    pinned.command().addAll(0, List.of("taskset", "--cpu-list", "0"));
    return time(pinned);
  }

  /** The command, not yet started, with its output going to a log. */
  ProcessBuilder process(String javaOptions, Object... arguments) {
    return java(javaOptions, List.of("-jar", jar.toString()), arguments);
  }

  /** Seconds that a main class of this module takes. */
  double main(String javaOptions, Class<?> main, Object... arguments)
      throws IOException, InterruptedException {
    String classPath = System.getProperty("java.class.path");
    return time(java(javaOptions, List.of("-cp", classPath, main.getName()), arguments));
  }

  /** A folder filled by {@code emap simulate}; one from an earlier run is used again. */
  Path simulated(String name, Object... options) throws IOException, InterruptedException {
    Path folder = work.resolve(name);
    if (!Files.exists(folder.resolve("truth.csv"))) {
      emap(
          "-Xmx2g",
          Stream.concat(Stream.of("simulate", "-o", folder), Stream.of(options)).toArray());
    }
    return folder;
  }

  /** The same with as many sample towns as have some metres of lane. */
  Path towns(String name, double metres) throws IOException, InterruptedException {
    int towns = (int) Math.ceil(metres / SampleRoads.town().length());
    return simulated(name, "--towns", towns, "--duration", 0.1);
  }

  /** The survey files of such a folder, by name. */
  static List<Path> surveys(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("survey"))) {
      return files.sorted().toList();
    }
  }

  /** The arguments that build them into that folder's {@code built.emap}. */
  static Object[] build(Path folder) {
    return new Object[] {"build", folder.resolve("survey"), "-o", folder.resolve("built.emap")};
  }

  private ProcessBuilder java(String javaOptions, List<String> program, Object... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(javaOptions.split(" ", -1)));
    command.addAll(program);
    Stream.of(arguments).map(String::valueOf).forEach(command::add);
    return new ProcessBuilder(command).redirectOutput(log().toFile()).redirectErrorStream(true);
  }

  private double time(ProcessBuilder command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    if (command.start().waitFor() != 0) {
      throw new IOException(command.command() + " failed: " + Files.readString(log()));
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private Path log() {
    return work.resolve("last-command.log");
  }
}
