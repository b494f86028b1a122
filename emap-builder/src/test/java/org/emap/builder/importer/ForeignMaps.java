package org.emap.builder.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.emap.builder.MapImport;
import org.emap.format.Emap;
import org.emap.format.LatLon;
import org.emap.format.LinkKind;
import org.emap.format.MapPlane;
import org.emap.format.Point;
import org.emap.format.Segment;

/** Imports a small file, and finds its lanes by their place in metres from 48 north, 9 east. */
record ForeignMaps(Emap map, String warnings) {
  static final MapPlane PLANE = MapPlane.centredOn(48, 9);

  static ForeignMaps read(Path folder, String xml) throws IOException {
    return of(MapImport.read(Files.writeString(folder.resolve("map"), xml)));
  }

  static ForeignMaps of(MapImport result) {
    return new ForeignMaps(result.map(), String.join("\n", result.warnings()));
  }

  /** The lanes that pass within the tolerance of a fit of a point. */
  List<Emap.Match> near(double x, double y) {
    LatLon place = PLANE.toGeographic(x, y);
    Point at = map.plane().toPlane(place.lat(), place.lon());
    return map.near(at.x(), at.y(), 0.06);
  }

  Segment at(double x, double y) {
    assertThat(near(x, y)).as("lanes at %s, %s", x, y).isNotEmpty();
    return near(x, y).get(0).segment();
  }

  double heightAt(double x, double y) {
    return at(x, y).heights().at(near(x, y).get(0).place().station());
  }

  boolean runsEastAt(double x, double y) {
    return Math.cos(at(x, y).curve().heading(near(x, y).get(0).place().station())) > 0;
  }

  /** Whether front links alone lead from one lane to another. */
  boolean leads(Segment from, Segment to) {
    Set<Integer> seen = new HashSet<>();
    for (Deque<Integer> open = new ArrayDeque<>(List.of(from.id())); !open.isEmpty(); ) {
      int id = open.remove();
      if (seen.add(id)) {
        IntStream.of(map.segment(id).neighbours(LinkKind.FRONT)).forEach(open::add);
      }
    }
    return seen.contains(to.id());
  }
}
