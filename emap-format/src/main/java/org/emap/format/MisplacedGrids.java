package org.emap.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.Objects;

/**
 * The EPSG codes that proj4j knows, but places elsewhere than PROJ does. Most have an old datum
 * whose shift it lacks; some have turned axes, grads or an odd unit. {@code EveryGridTest} holds
 * all other codes to GDAL's positions, and names any that should be added to the list.
 */
final class MisplacedGrids {
  private static final BitSet CODES = read();

  private MisplacedGrids() {}

  /** Whether a name such as EPSG:5513 is among them. */
  static boolean contains(String name) {
    return name.matches("EPSG:\\d{1,9}")
        && CODES.get(Integer.parseInt(name.substring("EPSG:".length())));
  }

  private static BitSet read() {
    BitSet codes = new BitSet();
    try (InputStream list =
        Objects.requireNonNull(MisplacedGrids.class.getResourceAsStream("misplaced-grids.txt"))) {
      for (String range :
          new String(list.readAllBytes(), StandardCharsets.US_ASCII).strip().split("\\s+", -1)) {
        String[] ends = range.split("-", -1);
        codes.set(Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]) + 1);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return codes;
  }
}
