package org.emap.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.emap.builder.BuildOptions;
import org.emap.builder.BuildResult;
import org.emap.builder.MapBuilder;
import org.emap.builder.Survey;
import org.emap.cli.report.Report;
import org.emap.format.EmapFile;
import org.emap.logs.LogFiles;
import org.emap.logs.LogReport;
import org.emap.logs.ReadOptions;
import org.emap.logs.SurveyLog;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "build",
    description = "Builds a lane-level map from survey drives, with each lane once.",
    footer = {
      "",
      "Examples:",
      "  emap build survey/ -o town.emap --report town.html",
      "  emap build drive.csv --crs EPSG:25832 --as-driven -o drive.emap"
    })
final class BuildCommand implements Runnable {
  /** The stages of a build in order, for the progress bar. */
  private static final List<String> STAGES = List.of("read", "clean", "fuse", "cut", "fit", "link");

  private enum Fit {
    TIGHT,
    EKF
  }

  @Parameters(
      paramLabel = "SURVEY",
      arity = "1..*",
      description = "Survey files in any known format, or folders of them, in any order.")
  private List<Path> surveys;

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
          "Largest gap between a curve and its lane's centreline (default: ${DEFAULT-VALUE}).")
  private double tolerance = BuildOptions.defaults().tolerance();

  @Option(
      names = "--fit",
      paramLabel = "tight|ekf",
      description = "tight (the default) needs the fewest segments; ekf is the paper's filter.")
  private Fit fit = Fit.TIGHT;

  @Option(
      names = "--as-driven",
      description = "Map each drive on its own, with its lane changes and its reversing.")
  private boolean asDriven;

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
      description = "Metres ahead of the middle of the rear axle, and to its left (default: 0,0).")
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
  @Mixin private Terminal terminal;

  @Override
  public void run() {
    BuildOptions options = options();
    ReadOptions reading = input.readOptions();
    LogFiles found = LogFiles.find(surveys, reading);
    Outputs.require(
        Stream.of(output, residuals, report).filter(Objects::nonNull).toList(),
        Stream.concat(found.files().stream(), Stream.ofNullable(cuts)).toList(),
        terminal);
    Outputs.requireMapName(output, terminal);
    found.warnings().forEach(terminal::warn);

    Map<Path, LogReport> reports = new ConcurrentSkipListMap<>();
    List<Supplier<Survey>> readers = new ArrayList<>();
    found.files().forEach(file -> readers.add(() -> read(file, reading, reports)));
    BuildResult result;
    try (Progress bar = terminal.progress("build")) {
      result =
          MapBuilder.build(
              readers,
              options,
              (stage, done, total) ->
                  bar.update(
                      stage,
                      (STAGES.indexOf(stage) + (double) done / Math.max(1, total))
                          / STAGES.size()));
    } finally {
      // What was skipped in reading often explains a refusal.
      reports.values().forEach(each -> each.warnings().forEach(terminal::warn));
    }
    result.warnings().forEach(terminal::warn);

    EmapFile.write(result.map(), output);
    if (residuals != null) {
      ResidualTable.write(result, residuals);
    }
    if (report != null) {
      Report.of(result.map(), String.valueOf(output.getFileName()))
          .withBuild(result)
          .write(report)
          .forEach(terminal::note);
    }
    BuildSummary summary = new BuildSummary(result, List.copyOf(reports.values()), output);
    if (json) {
      terminal.json(summary.json());
    } else {
      summary.lines().forEach(terminal::say);
    }
  }

  private BuildOptions options() {
    if (smooth && fit == Fit.EKF) {
      throw terminal.usage(
          "--fit ekf lets the heading jump at joints; use --smooth with --fit tight");
    }
    BuildOptions options =
        BuildOptions.defaults()
            .withAsDriven(asDriven)
            .withSmooth(smooth)
            .withEkfFit(fit == Fit.EKF);
    options = set("--tolerance", options, given -> given.withTolerance(tolerance));
    options = set("--min-passes", options, given -> given.withMinPasses(minPasses));
    options = set("--antenna", options, this::withAntenna);
    return cuts == null ? options : options.withCuts(cuts);
  }

  private BuildOptions withAntenna(BuildOptions options) {
    String[] arm = antenna.split(",", -1);
    try {
      if (arm.length == 2) {
        return options.withAntenna(Double.parseDouble(arm[0]), Double.parseDouble(arm[1]));
      }
    } catch (NumberFormatException e) { // refused below
    }
    throw new IllegalArgumentException("give two numbers, as in 1.5,-0.4");
  }

  private BuildOptions set(String flag, BuildOptions options, UnaryOperator<BuildOptions> change) {
    try {
      return change.apply(options);
    } catch (IllegalArgumentException e) {
      throw terminal.usage(flag + ": " + e.getMessage());
    }
  }

  private static Survey read(Path file, ReadOptions reading, Map<Path, LogReport> reports) {
    SurveyLog log = SurveyLog.read(file, reading);
    reports.put(file, log.report());
    Survey survey = Survey.of(log.drives()).withRounding(log.report().rounding());
    return log.report().crs().map(survey::withCrs).orElse(survey);
  }
}
