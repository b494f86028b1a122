package org.emap.exchange.lanelet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.emap.format.AtomicFile;

/**
 * The file beside a map from which Autoware learns the origin that Lanelet2's own format cannot
 * hold.
 */
final class ProjectorInfo {
  static final String NAME = "map_projector_info.yaml";

  private static final String SIGNATURE = "# Written by emap export for ";

  private ProjectorInfo() {}

  /**
   * Writes it unless somebody else's is there, which a point cloud may depend on; returns a warning
   * then.
   */
  static Optional<String> write(Path map, String lat, String lon) {
    Path file = map.resolveSibling(NAME);
    if (Files.exists(file) && !isOurs(file)) {
      return Optional.of(
          file
              + " was not written by emap and is left as it is; Autoware will project the map as that file says");
    }
    String text =
        SIGNATURE
            + String.valueOf(map.getFileName()).replaceAll("\\p{Cntrl}", "?")
            + """

        projector_type: LocalCartesianUTM
        vertical_datum: WGS84
        map_origin:
          latitude: %s
          longitude: %s
          altitude: 0.0
        """
                .formatted(lat, lon);
    AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    return Optional.empty();
  }

  private static boolean isOurs(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(SIGNATURE.length()), StandardCharsets.UTF_8)
          .equals(SIGNATURE);
    } catch (IOException unreadable) {
      return false;
    }
  }
}
