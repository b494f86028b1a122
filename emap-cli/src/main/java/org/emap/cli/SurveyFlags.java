package org.emap.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.emap.builder.BuildListener;
import org.emap.builder.BuildOptions;
import org.emap.builder.BuildResult;
import org.emap.builder.Survey;
import org.emap.cli.FlagValues.TwoNumbers;
import org.emap.cli.report.Report;
import org.emap.format.EmapFile;
import org.emap.logs.LogFiles;
import org.emap.logs.LogReport;
import org.emap.logs.ReadOptions;
import org.emap.logs.SurveyLog;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * The flags that {@code build} and {@code update} share, and the reading and writing that they ask
 * for.
 */
final class SurveyFlags {
  /** The stages of a build in order, for the progress bar. */
  private static final List<String> STAGES = List.of("read", "clean", "fuse", "cut", "fit", "link");

  private enum Fit {
    TIGHT,
    EKF
  }

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "MAP.emap",
      description = "The map to write.")
  private Path output;

  @Option(
      names = "--tolerance",
      paramLabel = "METRES",
      description =
          "Largest gap between a curve and its lane's centreline (default: 0.05, or that of the"
              + " map that is updated).")
  private @Nullable Double tolerance;

  @Option(
      names = "--fit",
      paramLabel = "tight|ekf",
      description = "tight (the default) needs the fewest segments; ekf is the paper's filter.")
  private Fit fit = Fit.TIGHT;

  @Option(names = "--smooth", description = "Keep the heading continuous where segments meet.")
  private boolean smooth;

  @Option(
      names = "--min-passes",
      paramLabel = "N",
      description = "Leave out the lanes that were driven fewer times (default: 1).")
  private int minPasses = 1;

  @Option(
      names = "--antenna",
      paramLabel = "DX,DY",
      description =
          "Where the GNSS antenna is: metres ahead of the middle of the rear axle, and to its left (default: 0,0).")
  private String antenna = "0,0";

  @Option(
      names = "--cuts",
      paramLabel = "FILE.geojson",
      description = "Also cut the lanes where they cross these lines.")
  private @Nullable Path cuts;

  @Option(
      names = "--residuals",
      paramLabel = "FILE.csv",
      description = "List every survey point with its fate, segment and offset.")
  private @Nullable Path residuals;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write a page that shows the map, the survey and the findings.")
  private @Nullable Path report;

  @Option(names = "--json", description = "Print the summary as JSON.")
  private boolean json;

  @Mixin private InputOptions input;

  private final Map<Path, LogReport> reports = new ConcurrentSkipListMap<>();

  /** The options that the flags ask for, on top of some others. */
  BuildOptions options(BuildOptions base, Terminal terminal) {
    if (smooth && fit == Fit.EKF) {
      throw terminal.usage(
          "--fit ekf lets the heading jump at joints; use --smooth with --fit tight");
    }
    BuildOptions options = base.withSmooth(smooth).withEkfFit(fit == Fit.EKF);
    String flag = "--tolerance";
    try {
      options = tolerance == null ? options : options.withTolerance(tolerance);
      flag = "--min-passes";
      options = options.withMinPasses(minPasses);
      flag = "--antenna";
      TwoNumbers arm = TwoNumbers.parse(antenna, ",");
      options = options.withAntenna(arm.first(), arm.second());
    } catch (IllegalArgumentException e) {
      throw terminal.usage(flag + ": " + e.getMessage());
    }
    return cuts == null ? options : options.withCuts(cuts);
  }

  /**
   * Checks the outputs, these further ones too, and then does the work on the surveys with a
   * progress bar.
   */
  <T> T run(
      String task,
      List<Path> surveys,
      List<Path> moreOutputs,
      Terminal terminal,
      BiFunction<List<Supplier<Survey>>, BuildListener, T> work) {
    ReadOptions reading = input.readOptions();
    LogFiles found = LogFiles.find(surveys, reading);
    Outputs.require(
        Stream.concat(
                Stream.of(output), Stream.concat(sideOutputs().stream(), moreOutputs.stream()))
            .toList(),
        Stream.concat(found.files().stream(), Stream.ofNullable(cuts)).toList(),
        terminal);
    Outputs.requireMapName(output, terminal);
    found.warnings().forEach(terminal::warn);
    List<Supplier<Survey>> readers = new ArrayList<>();
    for (Path file : found.files()) {
      // Cut lines that are kept in the survey's folder would pass for drives.
      if (cuts == null || !Outputs.isSame(file, cuts)) {
        readers.add(() -> read(file, reading));
      }
    }
    try (Progress bar = terminal.progress(task)) {
      return work.apply(
          readers,
          (stage, done, total) ->
              bar.update(
                  stage,
                  (STAGES.indexOf(stage) + (double) done / Math.max(1, total)) / STAGES.size()));
    } finally {
      // What was skipped in reading often explains a refusal.
      reports.values().forEach(each -> each.warnings().forEach(terminal::warn));
    }
  }

  /** The outputs besides the map. */
  List<Path> sideOutputs() {
    return Stream.of(residuals, report).filter(Objects::nonNull).toList();
  }

  /**
   * Writes the outputs, the map last, so that a failure leaves an old map under its name intact.
   */
  BuildSummary write(BuildResult result, List<Report.Change> changes, Terminal terminal) {
    result.warnings().forEach(terminal::warn);
    if (residuals != null) {
      ResidualTable.write(result, residuals);
    }
    if (report != null) {
      Report page =
          Report.of(result.map(), String.valueOf(output.getFileName())).withChanges(changes);
      (result.points() > 0 ? page.withBuild(result) : page).write(report).forEach(terminal::note);
    }
    EmapFile.write(result.map(), output);
    return new BuildSummary(result, List.copyOf(reports.values()), output);
  }

  void print(List<String> lines, Map<String, Object> fields, Terminal terminal) {
    if (json) {
      terminal.json(fields);
    } else {
      lines.forEach(terminal::say);
    }
  }

  private Survey read(Path file, ReadOptions reading) {
    SurveyLog log = SurveyLog.read(file, reading);
    reports.put(file, log.report());
    Survey survey = Survey.of(log.drives()).withRounding(log.report().rounding());
    return log.report().crs().map(survey::withCrs).orElse(survey);
  }
}
