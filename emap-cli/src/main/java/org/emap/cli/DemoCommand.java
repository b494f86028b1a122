package org.emap.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.emap.builder.BuildOptions;
import org.emap.builder.BuildResult;
import org.emap.builder.MapBuilder;
import org.emap.builder.MapExport;
import org.emap.cli.report.Report;
import org.emap.format.EmapFile;
import org.emap.logs.ReadOptions;
import org.emap.logs.SurveyLog;
import org.emap.navigator.Estimate;
import org.emap.navigator.Evaluation;
import org.emap.navigator.Navigator;
import org.emap.navigator.NavigatorOptions;
import org.emap.samples.Receiver;
import org.emap.samples.SampleRoads;
import org.emap.samples.Simulator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "demo",
    customSynopsis = "emap demo [-o DIR]",
    description = {
      "Build a map from a simulated survey, navigate a drive on it and score the track.",
      "The survey, the drive and its truth stay in the folder, to try the other commands on."
    },
    footer = {"", "Example:", "  emap demo -o my-demo"})
final class DemoCommand implements Runnable {
  /** Its drive takes the junction, the bridge, the ramp and the ring road, with two outages. */
  private static final long SEED = 24;

  private static final int DRIVE_SECONDS = 420;
  private static final int PASSES = 3;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "The folder to write (default: ${DEFAULT-VALUE}).")
  private Path output = Path.of("emap-demo");

  @Mixin private Terminal terminal;

  @Override
  public void run() {
    Path mapFile = output.resolve("town.emap");
    Path geoJson = output.resolve("town.geojson");
    Path trackFile = output.resolve("track.csv");
    Path page = output.resolve("report.html");

    Simulator simulator = new Simulator(SampleRoads.town(), SEED);
    SimulationFolder folder = new SimulationFolder(output);
    List<Path> survey = folder.writeSurvey(simulator.survey(PASSES));
    Simulator.Drive drive = simulator.drive(DRIVE_SECONDS, Receiver.SBAS);
    folder.writeDrive(drive);

    terminal.say("A simulated survey of a ring road, a ramp, a street, a junction and a bridge:");
    BuildResult built = build(survey, mapFile);
    MapExport.of(built.map()).write(geoJson);

    terminal.say("");
    terminal.say("A simulated drive on that map, with lane changes, outages and multipath:");
    Navigator navigator = new Navigator(built.map(), NavigatorOptions.defaults());
    List<Estimate> track = new ArrayList<>();
    drive.samples().forEach(sample -> track.addAll(navigator.step(sample)));
    TrackWriter.write(trackFile, track);
    Evaluation evaluation = Evaluation.of(track, drive.truth(), built.map());
    EvaluationText.lines(evaluation).forEach(terminal::say);

    Report.of(built.map(), "The sample town (simulated)")
        .withBuild(built)
        .withTrack(track)
        .withFixes(drive.samples())
        .withEvaluation(evaluation)
        .write(page)
        .forEach(terminal::note);
    terminal.say("");
    terminal.say("Map       " + mapFile);
    terminal.say("GeoJSON   " + geoJson);
    terminal.say("Track     " + trackFile);
    terminal.say("Report    " + page + "  (open it in a browser)");
  }

  /** From the files, so that {@code emap build} on them gives this very map. */
  private BuildResult build(List<Path> survey, Path mapFile) {
    List<SurveyLog> logs =
        survey.stream().map(f -> SurveyLog.read(f, ReadOptions.defaults())).toList();
    BuildResult built =
        MapBuilder.build(
            logs.stream().flatMap(log -> log.drives().stream()).toList(), BuildOptions.defaults());
    built.warnings().forEach(terminal::warn);
    EmapFile.write(built.map(), mapFile);
    new BuildSummary(built, logs.stream().map(SurveyLog::report).toList(), mapFile)
        .lines()
        .forEach(terminal::say);
    return built;
  }
}
