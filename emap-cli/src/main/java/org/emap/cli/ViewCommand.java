package org.emap.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.emap.cli.report.Report;
import org.emap.format.AtomicFile;
import org.emap.format.Emap;
import org.emap.format.EmapFile;
import org.emap.navigator.Estimate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "view",
    customSynopsis = "emap view MAP.emap -o PAGE.html [OPTIONS]",
    description = {
      "Write a page that shows a map, and a drive on it.",
      "The page is one HTML file that opens offline. It asks the network for nothing unless its"
          + " reader switches on the background map."
    },
    footer = {
      "",
      "--crs, --columns and --gps-week describe the truth and the logs.",
      "",
      "Examples:",
      "  emap view city.emap -o city.html",
      "  emap view city.emap --track track.csv --truth truth.csv --log drive.csv -o drive.html"
    })
final class ViewCommand implements Runnable {
  @Parameters(paramLabel = "MAP.emap", description = "The map.")
  private Path mapFile;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "PAGE.html",
      description = "The page to write.")
  private Path page;

  @Option(
      names = "--track",
      paramLabel = "TRACK.csv",
      description = "What 'emap navigate' wrote: adds the replay and its charts.")
  private @Nullable Path trackFile;

  @Option(
      names = "--truth",
      paramLabel = "TRUTH",
      description = "The reference trajectory: adds errors and the evaluation. Needs --track.")
  private @Nullable Path truthFile;

  @Option(
      names = "--log",
      paramLabel = "LOG",
      description = "The log that was navigated: adds its fixes. Repeatable. Needs --track.")
  private List<Path> logs = new ArrayList<>();

  @Mixin private InputOptions input;
  @Mixin private Terminal terminal;

  @Override
  public void run() {
    if (trackFile == null && (truthFile != null || !logs.isEmpty())) {
      throw terminal.usage("--truth and --log need --track");
    }
    // This also keeps a slip of the hand from replacing the map or the track by the page.
    if (!page.toString().toLowerCase(Locale.ROOT).matches(".*\\.html?")) {
      throw terminal.usage("the page's name must end in .html, or no browser would open it");
    }
    AtomicFile.requireWritable(page);
    Emap map = EmapFile.read(mapFile);
    Report report =
        trackFile == null
            ? Report.of(map, String.valueOf(mapFile.getFileName()))
            : drive(map, trackFile);
    report.write(page).forEach(terminal::note);
    terminal.say("Wrote " + page);
  }

  private Report drive(Emap map, Path file) {
    DriveFiles files = new DriveFiles(input, terminal);
    List<Estimate> track = files.track(file, map);
    Report report =
        Report.of(map, file.getFileName() + " on " + mapFile.getFileName()).withTrack(track);
    if (truthFile != null) {
      report = report.withEvaluation(files.evaluate(track, truthFile, map));
    }
    return logs.isEmpty() ? report : report.withFixes(files.fixes(logs));
  }
}
