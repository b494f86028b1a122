package org.emap.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.emap.builder.BuildOptions;
import org.emap.builder.MapUpdater;
import org.emap.builder.MapUpdater.OnContradiction;
import org.emap.builder.UpdateResult;
import org.emap.cli.report.Report;
import org.emap.format.Emap;
import org.emap.format.EmapFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "update",
    customSynopsis = "emap update OLD.emap SURVEY... -o MAP.emap [OPTIONS]",
    description = "Add drives to a map, keeping its ids, edits and attributes.",
    footer = {
      "",
      "Examples:",
      "  emap update town.emap new-drives/ -o town-2.emap --changes changes.geojson",
      "  emap update town.emap roadworks/ --replace -o town.emap"
    })
final class UpdateCommand implements Runnable {
  @Parameters(
      index = "0",
      paramLabel = "OLD.emap",
      description = "The map to add to. -o may name it too.")
  private Path old;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "SURVEY",
      description = "The new survey files, or folders of them.")
  private List<Path> surveys;

  @Mixin private SurveyFlags flags;

  @Option(
      names = "--changes",
      paramLabel = "FILE.geojson",
      description = "List what was added, moved, divided, removed and contradicted.")
  private @Nullable Path changes;

  @Option(
      names = "--replace",
      description =
          "Let the new drives win where they agree with each other and contradict the map.")
  private boolean replace;

  @Mixin private Terminal terminal;

  @Override
  public void run() {
    List<Path> listing = Stream.ofNullable(changes).toList();
    Outputs.require(
        Stream.concat(flags.sideOutputs().stream(), listing.stream()).toList(),
        List.of(old),
        terminal);
    Emap map = EmapFile.read(old);
    double usual = Math.max(0.001, Math.min(2, map.tolerance()));
    BuildOptions options = flags.options(BuildOptions.defaults().withTolerance(usual), terminal);
    if (options.tolerance() > usual) {
      throw terminal.usage(
          "--tolerance: "
              + old
              + " promises "
              + map.tolerance()
              + " m, so an update cannot allow more");
    }
    OnContradiction policy = replace ? OnContradiction.REPLACE : OnContradiction.KEEP;
    UpdateResult result =
        flags.run(
            "update",
            surveys,
            listing,
            terminal,
            (readers, listener) -> MapUpdater.update(map, readers, options, policy, listener));
    listing.forEach(file -> ChangeFile.write(result.changes(), map.plane(), file));
    List<Report.Change> drawn =
        result.changes().stream()
            .map(
                change ->
                    new Report.Change(
                        change.kind().label(), change.ids(), change.line(), change.message()))
            .toList();
    UpdateSummary summary =
        new UpdateSummary(result, flags.write(result.survey(), drawn, terminal));
    flags.print(summary.lines(), summary.json(), terminal);
  }
}
