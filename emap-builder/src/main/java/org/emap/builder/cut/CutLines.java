package org.emap.builder.cut;

import java.nio.file.Path;
import java.util.List;
import org.emap.exchange.LaneFile;
import org.emap.exchange.geojson.GeoJsonLanes;
import org.emap.format.EmapException;
import org.emap.format.LatLon;

/** Reads the lines at which a user wants lanes cut. */
public final class CutLines {
  private CutLines() {}

  /**
   * The lines of a GeoJSON file.
   *
   * @throws EmapException if the file cannot be read, holds no line, or holds anything but lines
   */
  public static List<List<LatLon>> read(Path file) {
    LaneFile lines = GeoJsonLanes.read(file, null);
    if (!lines.notLines().isEmpty()) {
      throw lines
          .places()
          .refusal(lines.notLines().get(0), "a cut must be a line of two or more points");
    }
    return lines.lanes().stream().flatMap(cut -> lines.inDegrees(cut).stream()).toList();
  }
}
