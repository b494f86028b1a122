package org.emap.builder.cut;

import java.nio.file.Path;
import java.util.List;
import org.emap.exchange.geojson.LineFile;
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
    LineFile<Boolean> lines = LineFile.read(file, properties -> true);
    if (!lines.skipped().isEmpty()) {
      throw lines.refusal(lines.skipped().get(0), "a cut must be a line of two or more points");
    }
    return lines.features().stream().flatMap(cut -> lines.inDegrees(cut).stream()).toList();
  }
}
