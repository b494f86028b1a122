package org.emap.format;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.CRC32;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmapFileTest {
  private final byte[] bytes = EmapFile.toBytes(SmallMap.withDetails());

  @Test
  void aMapComesBackExactly(@TempDir Path folder) {
    EmapFile.write(SmallMap.withDetails(), folder.resolve("small.emap"));
    assertThat(EmapFile.read(folder.resolve("small.emap")))
        .isEqualTo(SmallMap.withDetails())
        .hasSameHashCodeAs(SmallMap.withDetails())
        .isNotEqualTo(SmallMap.make());
  }

  @Test
  void theGoldenFileOfVersionOneOpensWhole() {
    assertIsTheSmallMap(EmapFile.read(Path.of("src/test/resources/golden-v1.emap")));
  }

  @Test
  void theGoldenFileOfVersionTwoOpensWhole() {
    Emap read = EmapFile.read(Path.of("src/test/resources/golden-v2.emap"));
    assertThat(read).isEqualTo(SmallMap.withDetails());
    assertThat(read.segment(2).attributes())
        .containsEntry("speed_limit", 50L)
        .containsEntry("way", 9007199254740993L);
    assertThat(read.nextId()).isEqualTo(412);
    assertThat(read.removedLinks()).hasSize(1);
  }

  @Test
  void aSectionFromALaterReleaseIsSkipped() {
    ByteBuffer longer = ByteBuffer.allocate(bytes.length + 11).put(bytes, 0, bytes.length - 4);
    longer.put("SIGN".getBytes(US_ASCII)).putInt(3).put(new byte[] {1, 2, 3});
    assertThat(EmapFile.fromBytes(sealed(longer.array()), "m")).isEqualTo(SmallMap.withDetails());
  }

  @Test
  void aLaterVersionAsksForALaterRelease() {
    bytes[11] = 3;
    assertRefused(sealed(bytes), "needs a newer emap");
  }

  @Test
  void everyCutAndEveryFlippedBitIsRefused() {
    for (int i = 0; i < bytes.length; i++) {
      assertRefused(Arrays.copyOf(bytes, i), i < 8 ? "not a .emap file" : "cut off");
      byte[] altered = bytes.clone();
      altered[i] ^= (byte) (1 << (i % 8));
      assertRefused(altered, i < 8 ? "not a .emap file" : "altered");
    }
  }

  @Test
  void aCountOfTwoBillionSegmentsIsNotBelieved() {
    int count = new String(bytes, US_ASCII).indexOf("SEGS") + 8;
    ByteBuffer.wrap(bytes).put(count, new byte[] {-1, -1, -1, -1, 7});
    assertRefused(sealed(bytes), "shorter than it claims");
  }

  @Property(tries = 2000, seed = "6")
  void mutatedBytesUnderAValidChecksumGiveAUsableMapOrARefusal(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] mutated = bytes.clone();
    for (int i = random.nextInt(4); i >= 0; i--) {
      mutated[random.nextInt(mutated.length)] = (byte) random.nextInt();
    }
    try {
      assertThat(EmapFile.fromBytes(sealed(mutated), "m").near(0, 0, 5)).hasSizeLessThan(5);
    } catch (EmapException refused) {
      assertThat(refused).hasMessageStartingWith("m: ");
    }
  }

  private static void assertIsTheSmallMap(Emap read) {
    assertThat(read.segments()).isEqualTo(SmallMap.make().segments());
    assertThat(read.plane().origin()).isEqualTo(new LatLon(60, 9));
    assertThat(read.nextId()).isEqualTo(301);
    assertThat(read.segments())
        .extracting(s -> s.details().isHandWork())
        .containsExactly(false, true, true, true);
    assertThat(read.tolerance()).isEqualTo(0.05);
    assertThat(read.surveyCrs()).isEqualTo("EPSG:25832");
  }

  private static void assertRefused(byte[] file, String cause) {
    assertThatThrownBy(() -> EmapFile.fromBytes(file, "m"))
        .isInstanceOf(EmapException.class)
        .hasMessageContaining(cause);
  }

  private static byte[] sealed(byte[] file) {
    CRC32 crc = new CRC32();
    crc.update(file, 0, file.length - 4);
    return ByteBuffer.wrap(file).putInt(file.length - 4, (int) crc.getValue()).array();
  }
}
