package org.emap.cli;

import static org.emap.cli.Terminal.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.emap.builder.Finding;
import org.emap.builder.Finding.Severity;
import org.emap.builder.MapCheck;
import org.emap.format.Decimals;
import org.emap.format.Emap;
import org.emap.format.EmapFile;
import org.emap.format.LatLon;
import org.emap.format.MapPlane;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    customSynopsis = "emap check MAP.emap [--json]",
    description = {
      "List what is broken, doubtful or thinly surveyed in a map, and where.",
      "Exits with 1 if any finding is an error."
    },
    footer = {
      "",
      "Examples:",
      "  emap check town.emap",
      "  emap check town.emap --json > findings.json"
    })
final class CheckCommand implements Callable<Integer> {
  /** Findings of one kind that are printed; more would scroll the errors off the screen. */
  private static final int SHOWN = 10;

  @Parameters(paramLabel = "MAP.emap", description = "The map.")
  private Path file;

  @Option(names = "--json", description = "Print every finding, as JSON.")
  private boolean json;

  @Mixin private Terminal terminal;

  @Override
  public Integer call() {
    Emap map = EmapFile.read(file);
    List<Finding> findings = MapCheck.run(map);
    long errors = count(findings, Severity.ERROR);
    long warnings = count(findings, Severity.WARNING);
    long infos = count(findings, Severity.INFO);
    if (json) {
      Map<String, Object> result = new LinkedHashMap<>();
      result.put("errors", errors);
      result.put("warnings", warnings);
      result.put("infos", infos);
      result.put("findings", findings.stream().map(found -> fields(found, map.plane())).toList());
      terminal.json(result);
    } else {
      list(findings, map.plane());
      terminal.say(
          format(
              "Checked %d segments. Errors: %d, warnings: %d, infos: %d",
              map.segments().size(), errors, warnings, infos));
    }
    return errors > 0 ? 1 : 0;
  }

  private void list(List<Finding> findings, MapPlane plane) {
    Map<String, List<Finding>> kinds = new LinkedHashMap<>();
    for (Finding finding : findings) {
      String kind = format("%-7s %-11s", finding.severity().label(), finding.check());
      kinds.computeIfAbsent(kind, key -> new ArrayList<>()).add(finding);
    }
    kinds.forEach(
        (kind, found) -> {
          found.stream().limit(SHOWN).forEach(one -> terminal.say(kind + " " + line(one, plane)));
          if (found.size() > SHOWN) {
            terminal.say(format("%s and %d more; --json lists all", kind, found.size() - SHOWN));
          }
        });
  }

  private static String line(Finding finding, MapPlane plane) {
    LatLon at = plane.toGeographic(finding.position().x(), finding.position().y());
    return format(
        "segment %d at %.1f m (%.6f, %.6f): %s",
        finding.segment(), finding.station(), at.lat(), at.lon(), finding.message());
  }

  private static Map<String, Object> fields(Finding finding, MapPlane plane) {
    LatLon at = plane.toGeographic(finding.position().x(), finding.position().y());
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("severity", finding.severity().label());
    fields.put("check", finding.check());
    fields.put("segment", finding.segment());
    fields.put("station", Double.valueOf(Decimals.format(finding.station(), 3)));
    fields.put("lat", Double.valueOf(Decimals.format(at.lat(), 9)));
    fields.put("lon", Double.valueOf(Decimals.format(at.lon(), 9)));
    fields.put("message", finding.message());
    return fields;
  }

  private static long count(List<Finding> findings, Severity severity) {
    return findings.stream().filter(finding -> finding.severity() == severity).count();
  }
}
