package org.emap.builder.importer;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.emap.builder.importer.ImportWarnings.Topic;
import org.emap.builder.importer.Source.State;
import org.emap.builder.network.Centreline;
import org.emap.exchange.LaneFile;
import org.emap.exchange.LaneProperties;
import org.emap.exchange.PlainLane;
import org.emap.format.Clothoid;
import org.emap.format.MapPlane;
import org.emap.format.Segment;
import org.emap.format.internal.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * Works out what has become of each lane of a file. A GIS copies all properties to both halves of a
 * split line and to a pasted one, so features are grouped by the curve that they were exported
 * with. If one of a group is untouched the others are copies, and else they are its parts.
 */
final class SourceReader {
  /** Metres; a shorter line has no direction. */
  static final double MIN_LENGTH = 0.01;

  /** Metres. A longer edge is a misplaced vertex, and fitting it would take long. */
  private static final double MAX_EDGE = 20_000;

  /** Metres. A line this far from its curve is another road, or is from a map in another plane. */
  private static final double MAX_MOVE = 100;

  private final LaneFile file;
  private final MapPlane plane;
  private final ImportWarnings warnings;
  private final EditDetector detector;
  private final List<Source> sources = new ArrayList<>();
  private final ListedLinks links;

  private record Origin(Clothoid curve, @Nullable String exportedId) {}

  private SourceReader(
      LaneFile file, MapPlane plane, EditDetector detector, ImportWarnings warnings) {
    this.file = file;
    this.plane = plane;
    this.warnings = warnings;
    this.detector = detector;
    links = new ListedLinks(warnings);
  }

  /** The sources of a file with their lines and listed links; refuses a file that has none. */
  static List<Source> read(
      LaneFile file, MapPlane plane, EditDetector detector, ImportWarnings warnings) {
    return new SourceReader(file, plane, detector, warnings).read();
  }

  private List<Source> read() {
    file.notLines().forEach(line -> warnings.add(Topic.SKIPPED, line, "skipped: it is not a line"));
    List<Drawing> drawings = new ArrayList<>();
    for (Drawing drawing : Parallel.map(file.lanes(), this::drawing)) {
      if (drawing.properties().oddWidth()) {
        warnings.add(Topic.WIDTH, drawing.line(), "width ignored: it is not a lane's, in metres");
      }
      if (drawing.shapes().isEmpty()) {
        warnings.add(Topic.SKIPPED, drawing.line(), "skipped: the line has no length");
      } else {
        drawings.add(drawing);
      }
    }
    if (drawings.isEmpty()) {
      throw file.places()
          .refusal(file.lanes().get(0).place(), "no line of the file has any length");
    }
    Collection<List<Drawing>> families = families(drawings);
    // Exported lanes come first, and so have first claim on their ids.
    List<Drawing> others = new ArrayList<>();
    families.forEach(family -> others.addAll(addFamily(family)));
    boolean exported = !sources.isEmpty();
    drawings.stream().filter(drawing -> drawing.original() == null).forEach(others::add);
    Map<String, Source> byId = new HashMap<>();
    others.forEach(drawing -> addOther(drawing, exported, byId));
    links.resolve(sources, file.linksAreOwn());
    return sources;
  }

  private Drawing drawing(PlainLane feature) {
    List<Centreline> shapes = DrawnShapes.of(file.inPlane(feature, plane));
    shapes.forEach(shape -> refuseLongEdges(shape, feature.place()));
    LaneProperties properties = feature.properties();
    LaneWidths widths = new LaneWidths(shapes.get(0), feature);
    Segment exported = properties.exported();
    if (exported != null && shapes.size() == 1) {
      Segment untouched =
          detector
              .heightsIfUntouched(shapes.get(0), exported.curve())
              .map(exported::withHeights)
              .orElse(null);
      if (untouched != null) {
        return new Drawing(feature.place(), properties, shapes, widths, untouched, true);
      }
    }
    boolean nearby = exported != null && isNear(shapes.get(0), exported.curve());
    shapes = shapes.stream().filter(shape -> shape.length() >= MIN_LENGTH).toList();
    return new Drawing(
        feature.place(), properties, shapes, widths, nearby ? exported : null, false);
  }

  private static boolean isNear(Centreline shape, Clothoid curve) {
    double reach = MAX_MOVE + curve.length();
    return shape.point(0).distanceTo(curve.start()) <= reach
        || shape.point(shape.size() - 1).distanceTo(curve.start()) <= reach;
  }

  private void refuseLongEdges(Centreline shape, int line) {
    for (int i = 1; i < shape.size(); i++) {
      long km = Math.round(shape.distance(i - 1, i) / 1000);
      if (km * 1000.0 > MAX_EDGE) {
        throw file.places()
            .refusal(line, "vertex " + (i + 1) + " is " + km + " km from the one before");
      }
    }
  }

  private static Collection<List<Drawing>> families(List<Drawing> drawings) {
    Map<Origin, List<Drawing>> families = new LinkedHashMap<>();
    for (Drawing drawing : drawings) {
      if (drawing.original() != null) {
        Origin origin = new Origin(drawing.original().curve(), drawing.properties().exportedId());
        families.computeIfAbsent(origin, unused -> new ArrayList<>()).add(drawing);
      }
    }
    return families.values();
  }

  /** Adds what has become of one exported segment, and returns the copies of it. */
  private List<Drawing> addFamily(List<Drawing> family) {
    family.sort(
        Comparator.comparing((Drawing drawing) -> !drawing.untouched())
            .thenComparing(d -> !Objects.equals(d.properties().id(), d.properties().exportedId())));
    Drawing first = family.get(0);
    Source source = add(first, first.untouched() ? State.UNTOUCHED : State.EDITED);
    int parts = first.untouched() ? 1 : family.size();
    for (Drawing part : family.subList(0, parts)) {
      addLines(source, part, part.untouched() ? part.original() : null);
      links.addPart(source, part.properties());
    }
    return family.subList(parts, family.size());
  }

  private void addOther(Drawing drawing, boolean amongExported, Map<String, Source> byId) {
    String id = drawing.properties().id();
    Source source = amongExported ? null : byId.get(id);
    if (source == null) {
      source = add(drawing, amongExported ? State.NEW : State.GIVEN);
      if (id != null) {
        byId.put(id, source);
      }
    } else {
      String text = "the id " + id + " is also on " + file.places().name(source.drawing().line());
      warnings.add(
          Topic.REPEATED_ID, drawing.line(), text + "; both are taken as parts of one lane");
    }
    addLines(source, drawing, null);
    if (drawing.properties().exported() != null && amongExported) {
      links.addCopy(source, drawing.properties());
    } else {
      links.addPart(source, drawing.properties());
    }
  }

  private Source add(Drawing drawing, State state) {
    Source source = new Source(sources.size(), drawing, file.places(), state);
    sources.add(source);
    return source;
  }

  private static void addLines(Source source, Drawing drawing, @Nullable Segment fixed) {
    for (Centreline shape : drawing.shapes()) {
      source.lines().add(new DraftLane(source, drawing, shape, fixed));
    }
  }
}
