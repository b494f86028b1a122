package org.emap.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.emap.format.Emap;
import org.emap.format.EmapException;
import org.emap.format.EmapFile;
import org.emap.navigator.Estimate;
import org.emap.navigator.Evaluation;
import org.emap.navigator.ThresholdSweep;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "evaluate",
    customSynopsis = "emap evaluate TRACK.csv --truth TRUTH [OPTIONS]",
    description = {
      "Score a track against the truth.",
      "Gives the position error and how often it is above each protection level; with the map also"
          + " lane mismatches, missed detections and false alarms."
    },
    footer = {
      "",
      "--crs, --columns and --gps-week describe the truth.",
      "",
      "Example:",
      "  emap evaluate track.csv --truth truth.csv --map city.emap --tune"
    })
final class EvaluateCommand implements Runnable {
  @Parameters(paramLabel = "TRACK.csv", description = "What 'emap navigate' wrote.")
  private Path trackFile;

  @Option(
      names = "--truth",
      required = true,
      paramLabel = "TRUTH",
      description = "The reference trajectory, in any survey format, on the track's clock.")
  private Path truthFile;

  @Option(
      names = "--map",
      paramLabel = "MAP.emap",
      description = "The map that the track was navigated on.")
  private @Nullable Path mapFile;

  @Option(
      names = "--tune",
      description = "Sweep both alarm thresholds and choose a pair. Needs --map.")
  private boolean tune;

  @Option(names = "--json", description = "Print JSON, with shares from 0 to 1.")
  private boolean json;

  @Mixin private InputOptions input;
  @Mixin private Terminal terminal;

  @Override
  public void run() {
    if (tune && mapFile == null) {
      throw terminal.usage("--tune needs --map, to tell right lanes from wrong ones");
    }
    Emap map = mapFile == null ? null : EmapFile.read(mapFile);
    DriveFiles files = new DriveFiles(input, terminal);
    List<Estimate> track = files.track(trackFile, map);
    Evaluation evaluation = files.evaluate(track, truthFile, map);
    Optional<ThresholdSweep> sweep = tune ? evaluation.sweep() : Optional.empty();
    if (tune && sweep.isEmpty()) {
      throw new EmapException(truthFile + ": nothing to tune on without an epoch in a mapped lane");
    }
    if (json) {
      Map<String, Object> result = EvaluationJson.of(evaluation);
      sweep.ifPresent(swept -> result.put("tune", EvaluationJson.of(swept)));
      terminal.json(result);
    } else {
      EvaluationText.lines(evaluation).forEach(terminal::say);
      sweep.ifPresent(
          swept ->
              EvaluationText.lines(evaluation.matching().orElseThrow(), swept)
                  .forEach(terminal::say));
    }
  }
}
