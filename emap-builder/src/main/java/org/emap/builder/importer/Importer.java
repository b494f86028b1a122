package org.emap.builder.importer;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.emap.exchange.LaneFile;
import org.emap.format.Emap;
import org.emap.format.MapPlane;
import org.emap.format.RemovedLink;
import org.emap.format.Segment;

/** The stages of an import, in order. */
public final class Importer {
  /** Metres within which lines are fitted if the file names no tolerance; as for a survey. */
  private static final double DEFAULT_TOLERANCE = 0.05;

  /** Metres; a tolerance outside these is damage, and would make the fit endless or useless. */
  private static final double MIN_TOLERANCE = 0.001;

  private static final double MAX_TOLERANCE = 10;

  /** The vertex that a curve must start on is rounded too; any tighter fit would snake. */
  private static final double ABOVE_ROUNDING = 2;

  /** Metres, a little over six decimals of a degree. Rounder numbers were typed, and are meant. */
  private static final double MAX_ROUNDING = 0.1;

  /** Leaves room above it for the ids of any map. */
  private static final int MAX_ID = 2_000_000_000;

  /**
   * A map, and how it came about.
   *
   * @param kept the number of exported segments whose curves were kept whole
   * @param fitted the number of lines that were fitted
   */
  public record Outcome(Emap map, int kept, int fitted, List<String> warnings) {}

  private Importer() {}

  /** Makes a map of the lanes that a reader found. */
  public static Outcome read(LaneFile file) {
    MapPlane plane = PlaneFinder.find(file);
    EditDetector detector = new EditDetector(file);
    double tolerance = tolerance(file);
    String surveyCrs = file.members().getOrDefault("survey_crs", file.crs().name());
    ImportWarnings warnings = new ImportWarnings(file);

    List<Source> sources = SourceReader.read(file, plane, detector, warnings);
    DrawnHeights.forgetPlaceholders(lines(sources));
    Turnoffs.divideHosts(Vicinity.of(lines(sources)), warnings);
    List<DraftLane> lines = lines(sources);
    List<DraftLane> vicinity = Vicinity.of(lines);
    FrontLinker.link(sources, vicinity, warnings);
    GapCloser.close(lines, warnings);
    if (detector.rounding() <= MAX_ROUNDING
        && lines.stream().anyMatch(line -> line.fixed() == null)) {
      tolerance = Math.max(tolerance, ABOVE_ROUNDING * detector.rounding());
    }
    int nextId = file.number("next_id") <= MAX_ID ? Math.max(1, (int) file.number("next_id")) : 1;
    LineFitter.fit(lines, vicinity, tolerance, nextId);
    SideLinkMerger sides = new SideLinkMerger(sources, warnings);
    List<Segment> segments =
        Renumbering.apply(sides.merge(lines, vicinity), lines, sides::hasNewNeighbours);

    List<RemovedLink> suggested = new ArrayList<>(sides.suggested());
    suggested.addAll(FrontLinker.suggested(lines));
    // Of the links that are suggested, the map keeps as removed those that it does not have.
    return new Outcome(
        new Emap(plane, segments, tolerance, surveyCrs)
            .withNextId(Math.max(nextId, LineFitter.aboveListed(lines)))
            .withRemovedLinks(suggested)
            .withDrives(drives(file)),
        (int) sources.stream().filter(source -> source.state() == Source.State.UNTOUCHED).count(),
        (int) lines.stream().filter(line -> line.fixed() == null).count(),
        warnings.lines());
  }

  /** The file's; if that is lost, one that the exported segments keep. */
  private static double tolerance(LaneFile file) {
    double stated = file.number("tolerance");
    if (stated >= MIN_TOLERANCE && stated <= MAX_TOLERANCE) {
      return stated;
    }
    return file.lanes().stream()
        .map(feature -> feature.properties().exported())
        .filter(Objects::nonNull)
        .mapToDouble(Segment::maxDeviation)
        .filter(deviation -> deviation <= MAX_TOLERANCE)
        .reduce(DEFAULT_TOLERANCE, Math::max);
  }

  private static List<Long> drives(LaneFile file) {
    return Pattern.compile("\\b\\p{XDigit}{16}\\b")
        .matcher(file.members().getOrDefault("drives", ""))
        .results()
        .map(hex -> HexFormat.fromHexDigitsToLong(hex.group()))
        .toList();
  }

  private static List<DraftLane> lines(List<Source> sources) {
    return sources.stream().flatMap(source -> source.lines().stream()).toList();
  }
}
