package org.emap.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.emap.format.Emap;
import org.emap.format.EmapException;
import org.emap.format.EmapFile;
import org.emap.logs.LogFiles;
import org.emap.logs.SensorStream;
import org.emap.logs.files.LogFolders;
import org.emap.navigator.NavigatorOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "navigate",
    customSynopsis = "emap navigate [--map MAP.emap] LOG... [-o TRACK.csv] [OPTIONS]",
    description = "Follow a drive lane by lane, with protection levels and an alarm.",
    footer = {
      "",
      "Examples:",
      "  emap navigate --map town.emap drive.csv -o track.csv",
      "  emap navigate --map town.emap gnss.nmea can.csv -o track.csv",
      "  emap navigate --map town.emap drives/ -o tracks/",
      "  logger | emap navigate --map town.emap - | display"
    })
final class NavigateCommand implements Runnable {
  @Parameters(
      arity = "1..*",
      paramLabel = "LOG",
      description =
          "The logs of one drive, merged by time; - is stdin. Or one folder with a drive in each file.")
  private List<Path> logs;

  @Option(
      names = "--map",
      order = 1,
      paramLabel = "MAP.emap",
      description =
          "The map. Without one, the track has positions and protection levels, but no lanes.")
  private @Nullable Path mapFile;

  @Option(
      names = {"-o", "--output"},
      order = 2,
      paramLabel = "TRACK.csv",
      defaultValue = "-",
      description = "The track (default: -, stdout). For a folder of drives, a folder.")
  private Path output;

  @Mixin private NavigatorFlags flags;
  @Mixin private InputOptions input;
  @Mixin private Terminal terminal;

  /** What became of one drive of a folder; the summary is empty if it was refused. */
  private record DriveOutcome(List<String> warnings, List<String> summary) {}

  @Override
  public void run() {
    NavigatorOptions options = flags.options();
    if (logs.stream().noneMatch(LogFolders::isFolderOfLogs)) {
      navigateDrive(options);
    } else if (logs.size() > 1 || InputOptions.isStandardStream(output)) {
      throw terminal.usage("a folder of drives must be the only input, and needs -o FOLDER");
    } else {
      navigateFolder(logs.get(0), options);
    }
  }

  private @Nullable Emap readMap() {
    return mapFile == null ? null : EmapFile.read(mapFile);
  }

  private void navigateDrive(NavigatorOptions options) {
    boolean toStdout = InputOptions.isStandardStream(output);
    if (!toStdout) {
      requireOutput(output, logs);
      Outputs.checkTableName(output, terminal);
    }
    String name =
        logs.stream()
            .map(log -> InputOptions.isStandardStream(log) ? "stdin" : log.toString())
            .collect(Collectors.joining(", "));
    DriveReplay drive = new DriveReplay(name, readMap(), options, terminal::warn);
    try (SensorStream samples = input.openSensors(logs);
        Progress progress = terminal.progress("navigate")) {
      if (toStdout) {
        // checkError flushes each row out at once, and tells when the reader has gone.
        PrintWriter out = terminal.out();
        drive.run(samples, out, () -> !out.checkError());
      } else {
        drive.onProgress(progress::update);
        drive.toFile(samples, output);
      }
    }
    if (flags.lastMaskStart() > drive.elapsed()) {
      terminal.warn(name + ": a --mask begins after its end; masks count seconds from its start");
    }
    drive
        .summary(toStdout ? "stdout" : output.toString())
        .forEach(toStdout ? terminal::note : terminal::say);
  }

  private void navigateFolder(Path folder, NavigatorOptions options) {
    LogFiles found = LogFiles.find(logs, input.readOptions());
    found.warnings().forEach(terminal::warn);
    Map<Path, Path> logOfTrack = nameTracks(folder, found.files());
    Emap map = readMap();
    Outputs.createFolder(output);
    logOfTrack.forEach((track, log) -> requireOutput(track, List.of(log)));
    AtomicInteger done = new AtomicInteger();
    List<DriveOutcome> outcomes;
    try (Progress progress = terminal.progress("navigate")) {
      outcomes =
          List.copyOf(logOfTrack.entrySet()).parallelStream()
              .map(
                  job -> {
                    DriveOutcome outcome = navigateOne(job.getValue(), job.getKey(), map, options);
                    int count = done.incrementAndGet();
                    progress.update(
                        count + " of " + logOfTrack.size() + " drives",
                        (double) count / logOfTrack.size());
                    return outcome;
                  })
              .toList();
    }
    for (DriveOutcome outcome : outcomes) {
      outcome.warnings.forEach(terminal::warn);
      outcome.summary.forEach(terminal::say);
    }
    long refused = outcomes.stream().filter(outcome -> outcome.summary.isEmpty()).count();
    if (refused > 0) {
      throw new EmapException(
          folder + ": " + refused + " of " + outcomes.size() + " drives have no track");
    }
  }

  private DriveOutcome navigateOne(
      Path log, Path track, @Nullable Emap map, NavigatorOptions options) {
    List<String> warnings = new ArrayList<>();
    DriveReplay drive = new DriveReplay(log.toString(), map, options, warnings::add);
    try (SensorStream samples = input.openSensors(List.of(log))) {
      drive.toFile(samples, track);
      return new DriveOutcome(warnings, drive.summary(track.toString()));
    } catch (EmapException e) {
      // One bad log must not cost the night's other drives their tracks.
      warnings.add(String.valueOf(e.getMessage()));
      return new DriveOutcome(warnings, List.of());
    }
  }

  /** Each track is named as its log, with the folders below {@code folder} joined by hyphens. */
  private Map<Path, Path> nameTracks(Path folder, List<Path> files) {
    Map<Path, Path> logOfTrack = new LinkedHashMap<>();
    for (Path log : files) {
      String name =
          folder.relativize(log).toString().replace(folder.getFileSystem().getSeparator(), "-");
      Path track = output.resolve(name.replaceFirst("\\.[^.-]*$", "") + ".csv");
      Path other = logOfTrack.put(track, log);
      if (other != null) {
        throw new EmapException(
            other
                + " and "
                + log
                + " would both give "
                + track
                + "; if they are one drive, name them as its logs");
      }
    }
    return logOfTrack;
  }

  private void requireOutput(Path track, List<Path> drive) {
    Outputs.require(
        List.of(track),
        Stream.concat(drive.stream(), Stream.ofNullable(mapFile)).toList(),
        terminal);
  }
}
