package org.emap.cli.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import org.emap.format.Clothoid;
import org.emap.format.Decimals;
import org.emap.format.Emap;
import org.emap.format.Link;
import org.emap.format.MapPlane;
import org.emap.format.Point;
import org.emap.format.Segment;

/** The page's segments. All are kept; a large map is thinned by drawing them more coarsely. */
final class MapData {
  /** Metres between a curve and its polyline: a pixel at the closest zoom, and then coarser. */
  private static final double[] CHORDS = {0.01, 0.04, 0.16, 0.64};

  /** Metres. An edge straight on the screen bows by a few millimetres over this. */
  private static final double MAX_EDGE = 200;

  /** About 3 MB, and more than 1,000 lane km of town streets need. */
  private static final int MAX_VERTICES = 300_000;

  private MapData() {}

  static ObjectNode of(Emap map, List<String> notes) {
    double chord = chordFor(map);
    if (chord > CHORDS[0]) {
      notes.add(
          "The map is large: lanes are drawn within %s cm of their curves. Their parameters are exact."
              .formatted(Decimals.format(100 * chord, 0)));
    }
    ObjectNode data = Json.object().put("plane", map.plane().projString());
    ArrayNode segments = data.putArray("segments");
    map.segments().forEach(segment -> segments.add(segment(segment, map.plane(), chord)));
    return data;
  }

  private static double chordFor(Emap map) {
    for (double chord : CHORDS) {
      long vertices =
          map.segments().stream().mapToLong(s -> s.curve().stations(chord, MAX_EDGE).length).sum();
      if (vertices <= MAX_VERTICES) {
        return chord;
      }
    }
    return CHORDS[CHORDS.length - 1];
  }

  private static ObjectNode segment(Segment segment, MapPlane plane, double chord) {
    Clothoid curve = segment.curve();
    PackedPath path = new PackedPath(plane);
    for (double station : curve.stations(chord, MAX_EDGE)) {
      Point point = curve.point(station);
      path.add(plane.toGeographic(point.x(), point.y()));
    }
    ObjectNode data = Json.object().put("id", segment.id());
    data.set("path", path.json());
    data.putArray("curve")
        .addAll(Json.numbers(3, curve.x0(), curve.y0()))
        .add(Json.number(curve.tau0(), 5))
        .add((float) curve.kappa0())
        .add((float) curve.curvatureRate())
        .add(Json.number(curve.length(), 3));
    data.set(
        "heights", Json.numbers(2, segment.heights().at(0), segment.heights().at(curve.length())));
    data.put("width", segment.width())
        .put("lane", segment.lane())
        .put("lanes", segment.lanes())
        .put("passes", segment.passes())
        .put("deviation", segment.maxDeviation());
    if (segment.details().spread() > 0) {
      data.put("spread", segment.details().spread());
    }
    if (segment.details().isHandWork()) {
      data.put("handWork", true);
    }
    if (!segment.attributes().isEmpty()) {
      // As text, since a script would round a long id.
      ArrayNode attributes = data.putArray("attributes");
      segment
          .attributes()
          .forEach((name, value) -> attributes.addArray().add(name).add(value.toString()));
    }
    ArrayNode links = data.putArray("links");
    for (Link link : segment.links()) {
      links
          .addArray()
          .add(link.kind().name().toLowerCase(Locale.ROOT))
          .add(link.target())
          .addAll(Json.numbers(1, link.from(), link.to()));
    }
    return data;
  }
}
