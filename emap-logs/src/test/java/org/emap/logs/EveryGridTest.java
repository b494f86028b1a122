package org.emap.logs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.emap.logs.Logs.PLAIN;
import static org.emap.logs.Logs.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.emap.format.Crs;
import org.emap.format.EmapException;
import org.emap.format.LatLon;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Needs python3-gdal. Both libraries are slow to look a code up, so it uses every core. */
@Tag("tools")
class EveryGridTest {
  /** Metres by which ETRS89, NAD83 and their kin differ from WGS 84, which we take as nothing. */
  private static final double MODERN = 2;

  /** Metres for a datum that earns a warning. */
  private static final double LOCAL = 10;

  @Test
  void everyEpsgCodeThatIsAcceptedAgreesWithGdal(@TempDir Path folder) throws Exception {
    Map<String, Crs> accepted = accepted();
    Path script = Files.write(folder.resolve("positions.py"), Logs.resource("gdal_positions.py"));
    Process gdal =
        new ProcessBuilder("/usr/bin/python3", script.toString())
            .redirectInput(Files.write(folder.resolve("codes"), accepted.keySet()).toFile())
            .redirectError(folder.resolve("errors").toFile())
            .start();
    List<String> places = gdal.inputReader(UTF_8).lines().toList();
    assertThat(gdal.waitFor()).as(Files.readString(folder.resolve("errors"))).isZero();
    assertThat(accepted).hasSizeGreaterThan(4500);
    assertThat(places).hasSize(3 * accepted.size());
    Set<String> misplaced = new TreeSet<>();
    for (String place : places) {
      String[] words = place.split(" ", -1);
      Crs crs = accepted.get(words[0]);
      LatLon right = new LatLon(Double.parseDouble(words[1]), Double.parseDouble(words[2]));
      double error =
          crs.toWgs84(Double.parseDouble(words[3]), Double.parseDouble(words[4])).distanceTo(right);
      if (!(error < MODERN || (error < LOCAL && isWarnedOf(crs, words[3], words[4])))) {
        misplaced.add(words[0]);
      }
    }
    assertThat(misplaced).as("codes to add to misplaced-grids.txt").isEmpty();
  }

  private static Map<String, Crs> accepted() throws IOException {
    Map<String, Crs> accepted = new ConcurrentSkipListMap<>();
    try (InputStream list = Crs.class.getResourceAsStream("/proj4/nad/epsg")) {
      Matcher code =
          Pattern.compile("(?m)^<(\\d+)> (?!\\+proj=geocent)")
              .matcher(new String(list.readAllBytes(), ISO_8859_1));
      code.results().map(found -> found.group(1)).toList().parallelStream()
          .forEach(
              name -> {
                try {
                  accepted.put(name, Crs.parse(name));
                } catch (EmapException refused) {
                  // Nothing is read in it.
                }
              });
    }
    return accepted;
  }

  private static boolean isWarnedOf(Crs crs, String x, String y) {
    return read("easting,northing\n" + x + "," + y + "\n", PLAIN.withCrs(crs))
        .warnings()
        .contains("local datum");
  }
}
