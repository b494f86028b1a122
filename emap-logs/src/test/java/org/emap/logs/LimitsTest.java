package org.emap.logs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.emap.logs.Logs.PLAIN;
import static org.emap.logs.Logs.gzip;
import static org.emap.logs.Logs.read;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.Arrays;
import org.emap.format.EmapException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
  private static final String START = "lat,lon\n1,2\n";

  @Test
  void endlessStreamsAreRefusedAfterABoundedRead() {
    assertRefused(START, '7', "longer than the limit");
    assertRefused("", '\n', "it is not CSV");
    assertRefused("<gpx><!--", 'x', "longer than the limit");
    assertRefused("{\"type\":\"", 'x', "past the limits");
    assertRefused("{\"coordinates\":", '[', "past the limits");
  }

  @Test
  void deepXmlIsRefused() {
    assertThatThrownBy(() -> read("<gpx>" + "<a>".repeat(100)))
        .hasMessageContaining("nested past the limit");
  }

  @Test
  void aFileThatInflatesAThousandfoldIsRefused() {
    byte[] packed = gzip((START + (" ".repeat(999) + "\n").repeat(20_000)).getBytes(UTF_8));
    assertThatThrownBy(() -> read(packed, PLAIN)).hasMessageContaining("inflates past the limit");
  }

  @Test
  void gzipMayBeConcatenatedOrCutOffButNotDamaged() {
    byte[] first = gzip(START.getBytes(UTF_8));
    ByteArrayOutputStream both = new ByteArrayOutputStream();
    both.writeBytes(first);
    both.writeBytes(gzip("3,4\n".getBytes(UTF_8)));
    assertThat(read(both.toByteArray(), PLAIN).records()).hasSize(2);
    assertThat(read(Arrays.copyOf(first, first.length - 4), PLAIN).warnings()).contains("cut off");
    first[first.length - 5] ^= 1;
    assertThatThrownBy(() -> read(first, PLAIN)).hasMessageContaining("damaged");
  }

  @ParameterizedTest
  @CsvSource({
    "PK\3\4xx, workbook",
    "%PDF-1.7, PDF",
    "<kml/>, 'kml'",
    "Dear reader, not CSV",
    "'', empty"
  })
  void aWrongTypeOfFileIsNamed(String content, String name) {
    assertThatThrownBy(() -> read(content))
        .isInstanceOf(EmapException.class)
        .hasMessageContaining(name);
  }

  private static void assertRefused(String start, char filler, String message) {
    InputStream endless =
        new InputStream() {
          private int count;

          @Override
          public int read() {
            if (count > 4 << 20) {
              throw new AssertionError("read on past every limit");
            }
            return count++ < start.length() ? start.charAt(count - 1) : filler;
          }

          @Override
          public int read(byte[] into, int offset, int length) {
            for (int i = 0; i < length; i++) {
              into[offset + i] = (byte) read();
            }
            return length;
          }
        };
    assertThatThrownBy(() -> Logs.read(LogSource.of(endless, "stdin"), PLAIN))
        .isInstanceOf(EmapException.class)
        .hasMessageContaining(message);
  }
}
