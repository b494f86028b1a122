package org.emap.cli;

import java.nio.file.Path;
import java.util.List;
import org.emap.builder.BuildOptions;
import org.emap.builder.BuildResult;
import org.emap.builder.MapBuilder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "build",
    customSynopsis = "emap build SURVEY... -o MAP.emap [OPTIONS]",
    description = "Build a lane-level map from survey drives, with each lane once.",
    footer = {
      "",
      "Examples:",
      "  emap build survey/ -o town.emap --report town.html",
      "  emap build drive.csv --crs EPSG:25832 --as-driven -o drive.emap"
    })
final class BuildCommand implements Runnable {
  @Parameters(
      paramLabel = "SURVEY",
      arity = "1..*",
      description = "Survey files in any known format, or folders of them, in any order.")
  private List<Path> surveys;

  @Mixin private SurveyFlags flags;

  @Option(
      names = "--as-driven",
      description = "Map each drive on its own, with its lane changes and its reversing.")
  private boolean asDriven;

  @Mixin private Terminal terminal;

  @Override
  public void run() {
    BuildOptions options = flags.options(BuildOptions.defaults().withAsDriven(asDriven), terminal);
    BuildResult result =
        flags.run(
            "build",
            surveys,
            List.of(),
            terminal,
            (readers, listener) -> MapBuilder.build(readers, options, listener));
    BuildSummary summary = flags.write(result, List.of(), terminal);
    flags.print(summary.lines(), summary.json(), terminal);
  }
}
