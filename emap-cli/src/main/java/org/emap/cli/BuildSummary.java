package org.emap.cli;

import static org.emap.cli.Terminal.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.emap.builder.BuildResult;
import org.emap.builder.Fate;
import org.emap.builder.Spread;
import org.emap.format.Emap;
import org.emap.format.Segment;
import org.emap.logs.LogReport;

/** What {@code emap build} prints: the map, the fate of every point, and the passes' spread. */
record BuildSummary(BuildResult result, List<LogReport> files, Path output) {
  List<String> lines() {
    Emap map = result.map();
    Spread spread = result.spread();
    List<String> lines = new ArrayList<>();
    lines.add(
        format(
            "Survey    %d points in %d %s%s",
            result.points(),
            files.size(),
            files.size() == 1 ? "file" : "files",
            skipped() == 0 ? "" : format(", and %d bad records skipped", skipped())));
    for (Fate fate : Fate.values()) {
      long count = result.count(fate);
      lines.add(
          format("  %-12s%9d %6.1f %%", fate.label(), count, 100.0 * count / result.points()));
    }
    lines.add(
        format("Lanes     %.3f km in %d segments", map.length() / 1000, map.segments().size()));
    lines.add(format("Fit       within %.3f m, tolerance %.3f m", deviation(), map.tolerance()));
    lines.add(
        spread.sharedLength() == 0
            ? "Spread    none: no passes were fused"
            : format(
                "Spread    %.3f m median, %.3f m at 95 %%, on the %.3f km driven more than once",
                spread.median(), spread.percentile95(), spread.sharedLength() / 1000));
    if (result.roughLength() > 0) {
      lines.add(
          format(
              "Rough     on %.3f km the positions are too rough to tell lanes apart for certain;"
                  + " 'emap check' says where",
              result.roughLength() / 1000));
    }
    lines.add("Wrote     " + output);
    return lines;
  }

  Map<String, Object> json() {
    Map<String, Long> fates = new LinkedHashMap<>();
    for (Fate fate : Fate.values()) {
      fates.put(fate.label(), result.count(fate));
    }
    Map<String, Double> spread = new LinkedHashMap<>();
    spread.put("median", result.spread().median());
    spread.put("p95", result.spread().percentile95());
    spread.put("shared_km", Math.round(result.spread().sharedLength()) / 1000.0);
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("map", output.toString());
    json.put("files", files.size());
    json.put("points", result.points());
    json.put("skipped_records", skipped());
    json.put("fates", fates);
    json.put("lane_km", Math.round(result.map().length()) / 1000.0);
    json.put("segments", result.map().segments().size());
    json.put("tolerance", result.map().tolerance());
    json.put("max_deviation", deviation());
    json.put("spread", spread);
    json.put("rough_km", Math.round(result.roughLength()) / 1000.0);
    return json;
  }

  private long skipped() {
    return files.stream().mapToLong(LogReport::skipped).sum();
  }

  private double deviation() {
    return result.map().segments().stream().mapToDouble(Segment::maxDeviation).max().orElse(0);
  }
}
