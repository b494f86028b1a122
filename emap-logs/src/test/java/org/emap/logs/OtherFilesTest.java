package org.emap.logs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.emap.logs.Logs.PLAIN;
import static org.emap.logs.Logs.read;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.emap.format.EmapException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OtherFilesTest {
  private static void assertIsNamed(String content, String... words) {
    assertThatThrownBy(() -> read(content.getBytes(ISO_8859_1), PLAIN))
        .isInstanceOf(EmapException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void formatsThatAreNotReadAreNamedWithTheStepThatConvertsThem() {
    assertIsNamed(("$@xx\u00a7\17`\0" + "\1".repeat(88)).repeat(5), "SBF", "sbf2asc");
    assertIsNamed(("\u00e7" + "\1".repeat(71)).repeat(6), "NCOM", "CSV");
    assertIsNamed(
        "     3.04           OBSERVATION DATA    M".concat(" ".repeat(19))
            + "RINEX VERSION / TYPE\n",
        "RINEX",
        "rnx2rtkp");
    assertIsNamed("<?xml version='1.0'?><kml/>", "KML", "gpsbabel");
    assertIsNamed("\0\0'\n" + "\0".repeat(24) + "\u00e8\3\0\0", "Shapefile", "ogr2ogr");
    assertIsNamed("PK\3\4....xl/workbook.xml", "xlsx", "CSV");
    assertIsNamed(
        "<OK\n<BESTPOS COM1 0 70.0 FINESTEERING 2314 208818.000\n<     SOL_COMPUTED SINGLE 48.5 9.2\n",
        "abbreviated");
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 10, 16, 18})
  void recordsOfAnotherLengthAreNoSbet(int width) {
    ByteBuffer bytes = ByteBuffer.allocate(8 * width * 200).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < width * 200; i++) {
      bytes.putDouble(i % width == 0 ? 1000 + Math.floorDiv(i, width) : 0.02);
    }
    assertThatThrownBy(() -> read(bytes.array(), PLAIN))
        .hasMessageContaining(width + " numbers a record");
  }
}
