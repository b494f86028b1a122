package org.emap.cli;

import static org.emap.cli.Terminal.format;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.emap.format.Decimals;
import org.emap.format.Emap;
import org.emap.format.EmapFile;
import org.emap.format.LatLon;
import org.emap.format.LinkKind;
import org.emap.format.Polyline;
import org.emap.format.Segment;
import org.emap.format.internal.Angles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "info",
    customSynopsis = "emap info MAP.emap [--json]",
    description = "Show what a map holds: extent, frame, lane length, segments and links.",
    footer = {"", "Example:", "  emap info town.emap"})
final class InfoCommand implements Runnable {
  /** Metres by which the extent may fall short of a bend, and the decimals of a degree to match. */
  private static final double CHORD = 0.1;

  private static final int DECIMALS = 6;

  @Parameters(paramLabel = "MAP.emap", description = "The map.")
  private Path file;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Mixin private Terminal terminal;

  @Override
  public void run() {
    Emap map = EmapFile.read(file);
    Map<String, Double> extent = extent(map);
    Map<String, Integer> links = new LinkedHashMap<>();
    for (LinkKind kind : LinkKind.values()) {
      int count = map.segments().stream().mapToInt(s -> s.neighbours(kind).length).sum();
      links.put(kind.name().toLowerCase(Locale.ROOT), count);
    }
    double worst = map.segments().stream().mapToDouble(Segment::maxDeviation).max().orElse(0);
    Map<String, Integer> attributes = new TreeMap<>();
    map.segments()
        .forEach(
            s -> s.attributes().keySet().forEach(name -> attributes.merge(name, 1, Integer::sum)));
    long handWork = map.segments().stream().filter(s -> s.details().isHandWork()).count();
    if (json) {
      Map<String, Object> result = new LinkedHashMap<>();
      result.put("extent", extent);
      result.put("plane", map.plane().projString());
      result.put("survey_crs", map.surveyCrs());
      result.put("lane_km", Math.round(map.length()) / 1000.0);
      result.put("segments", map.segments().size());
      result.put("links", links);
      result.put("tolerance", map.tolerance());
      result.put("max_deviation", worst);
      result.put("hand_work", handWork);
      result.put("removed_links", map.removedLinks().size());
      result.put("attributes", attributes);
      terminal.json(result);
      return;
    }
    terminal.say("Extent    " + listed(extent));
    terminal.say("Plane     " + map.plane().projString());
    terminal.say("Survey    in " + map.surveyCrs());
    terminal.say(
        format("Lanes     %.3f km in %d segments", map.length() / 1000, map.segments().size()));
    terminal.say("Links     " + listed(links));
    terminal.say(format("Fit       within %.3f m, tolerance %.3f m", worst, map.tolerance()));
    if (handWork > 0 || !map.removedLinks().isEmpty()) {
      terminal.say(
          "By hand   " + handWork + " segments, " + map.removedLinks().size() + " links removed");
    }
    if (!attributes.isEmpty()) {
      terminal.say("Columns   " + listed(attributes).replaceAll("\\p{Cntrl}", "?"));
    }
  }

  private static String listed(Map<String, ?> values) {
    return values.entrySet().stream()
        .map(entry -> entry.getKey() + " " + entry.getValue())
        .collect(Collectors.joining(", "));
  }

  /** Degrees. Across the antimeridian west is greater than east, as in a GeoJSON box. */
  private static Map<String, Double> extent(Emap map) {
    double centre = map.plane().origin().lon();
    DoubleSummaryStatistics lat = new DoubleSummaryStatistics();
    DoubleSummaryStatistics east = new DoubleSummaryStatistics();
    for (Segment segment : map.segments()) {
      Polyline line = new Polyline(segment, CHORD);
      for (int i = 0; i < line.size(); i++) {
        LatLon at = map.plane().toGeographic(line.point(i).x(), line.point(i).y());
        lat.accept(at.lat());
        east.accept(Angles.wrapDegrees(at.lon() - centre));
      }
    }
    Map<String, Double> extent = new LinkedHashMap<>();
    if (lat.getCount() > 0) {
      extent.put("west", Angles.wrapDegrees(centre + east.getMin()));
      extent.put("south", lat.getMin());
      extent.put("east", Angles.wrapDegrees(centre + east.getMax()));
      extent.put("north", lat.getMax());
    }
    extent.replaceAll((side, degrees) -> Double.valueOf(Decimals.format(degrees, DECIMALS)));
    return extent;
  }
}
