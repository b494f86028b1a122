package org.emap.builder.cut;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.emap.builder.geojson.LineFile;
import org.emap.format.EmapException;
import org.emap.format.MapPlane;
import org.emap.format.Point;

/** Reads the lines at which a user wants lanes cut. */
public final class CutLines {
  private CutLines() {}

  /**
   * The lines of a GeoJSON file in the map's plane.
   *
   * @throws EmapException if the file cannot be read, holds no line, holds another kind of
   *     geometry, or has a line nowhere near the map
   */
  public static List<List<Point>> read(Path file, MapPlane plane) {
    LineFile<Boolean> lines = LineFile.read(file, properties -> true);
    if (!lines.skipped().isEmpty()) {
      throw lines.refusal(lines.skipped().get(0), "a cut must be a line of two or more points");
    }
    List<List<Point>> cuts = new ArrayList<>();
    for (LineFile.Feature<Boolean> feature : lines.features()) {
      lines.inPlane(feature, plane).forEach(part -> cuts.add(part.points()));
    }
    return cuts;
  }
}
