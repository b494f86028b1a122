package org.emap.logs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.emap.logs.Logs.PLAIN;
import static org.emap.logs.Logs.gzip;
import static org.emap.logs.Logs.read;

import com.github.luben.zstd.Zstd;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.emap.format.SensorSample;
import org.emap.logs.Logs.Read;
import org.emap.logs.files.LogFolders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The bags are written by the ROS and MCAP projects' own libraries; the scripts are beside them.
 */
class RosBagTest {
  private static final double START = 1_715_680_800;

  static byte[] bag(String name) {
    try (InputStream in =
        new GZIPInputStream(new ByteArrayInputStream(Logs.resource("bags/" + name + ".gz")))) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void assertIsTheDrive(Read log) {
    assertThat(log.times())
        .containsExactlyElementsOf(IntStream.range(0, 60).mapToObj(i -> START + i / 2.0).toList());
    for (int i = 0; i < 60; i++) {
      SensorSample sample = log.sample(i);
      assertThat(sample.speed()).isEqualTo(12);
      assertThat(sample.yawRate()).isCloseTo(0.12, within(1e-9));
      assertThat(sample.hasFix()).isEqualTo(i % 2 == 0 && i != 20);
    }
    SensorSample fix = log.sample(10);
    assertThat(fix.lat()).isCloseTo(48.5 + 100 * Math.sin(0.6) / 111_200, within(1e-12));
    assertThat(fix.height()).isEqualTo(447.9);
    assertThat(fix.sigma()).isCloseTo(0.02, within(1e-12));
    assertThat(log.report().warnings())
        .singleElement()
        .asString()
        .contains("1 record", "reports no fix");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "plain.bag",
        "lz4.bag",
        "by-topic.bag",
        "plain.mcap",
        "loose.mcap",
        "zstd.mcap",
        "lz4.mcap",
        "plain.db3"
      })
  void everyStorageGivesTheDriveAtItsStampsFromAFileOrAStream(String name) {
    assertIsTheDrive(read(bag(name), PLAIN));
    assertIsTheDrive(read(LogSource.of(new ByteArrayInputStream(gzip(bag(name))), "stdin"), PLAIN));
  }

  @Test
  void theReportNamesTheTopicsThatAreUsedAndCountsTheOthers() {
    assertThat(read(bag("lz4.bag"), PLAIN).report().layout())
        .isEqualTo("fixes /gps/fix, speed /odom, yaw rate /imu; not used: 30 /cmd_vel, 3 /note");
  }

  @Test
  void theFolderOfARos2BagIsOneLog(@TempDir Path drives) throws IOException {
    Path folder = Files.createDirectory(drives.resolve("a bag?"));
    Files.writeString(folder.resolve("metadata.yaml"), "rosbag2_bagfile_information:\n");
    Files.write(folder.resolve("drive_9.db3"), bag("first-half.db3"));
    Files.write(folder.resolve("drive_10.db3.zstd"), Zstd.compress(bag("second-half.db3")));
    assertIsTheDrive(read(LogSource.of(folder), PLAIN));
    assertThat(LogFiles.find(List.of(drives), PLAIN).files()).containsExactly(folder);
    assertThat(LogFolders.isFolderOfLogs(folder)).isFalse();
    assertThat(LogFolders.isFolderOfLogs(drives)).isTrue();
  }

  @Test
  void twoReceiversAreListedAndOneMustBeChosen() {
    byte[] bag = bag("awkward.bag");
    assertThatThrownBy(() -> read(bag, PLAIN))
        .hasMessageContainingAll("/front/fix (30 messages), /rear/fix", "--topic");
    assertThatThrownBy(() -> read(bag, PLAIN.withTopics(List.of("/roof"))))
        .hasMessageContaining("no topic /roof");
    assertThat(read(bag, PLAIN.withTopics(List.of("rear/fix"))).sample(0).lat()).isEqualTo(49.5);
  }

  @Test
  void aGyroWithAnotherClockAndTheWrongSignIsPutRight() {
    Read log = read(bag("awkward.bag"), PLAIN.withTopics(List.of("/front/fix")));
    SensorSample last = log.sample(log.records().size() - 1);
    assertThat(last.time()).isCloseTo(START + 29.5, within(1e-3));
    assertThat(last.yawRate()).isCloseTo(0.12, within(1e-9));
    assertThat(log.warnings()).contains("another clock", "sign was changed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain.mcap", "zstd.mcap", "lz4.bag"})
  void aDamagedChunkIsCountedAndCostsOnlyItsOwnMessages(String name) {
    byte[] bag = bag(name);
    List<LogRecord> whole = read(bag, PLAIN).records();
    String text = new String(bag, ISO_8859_1);
    String mark =
        name.startsWith("zstd")
            ? "(\u00b5/\u00fd"
            : name.startsWith("lz4") ? "\4\"M\30" : "base_link";
    int at =
        name.startsWith("plain")
            ? text.indexOf(mark, bag.length / 2)
            : text.indexOf(mark, text.indexOf(mark) + 1) + 200;
    bag[at] ^= 0x10;
    Read log = read(bag, PLAIN);
    assertThat(log.warnings()).contains("a chunk of messages is damaged");
    assertThat(log.records().size()).isBetween(10, 59);
    // Only the instants at the chunk's two ends can have lost some of their sensors.
    assertThat(log.records().stream().filter(record -> !whole.contains(record))).hasSizeLessThan(3);
  }

  @Test
  void damageOutsideChunksShowsInTheChecksumOfTheFile() {
    byte[] bag = bag("loose.mcap");
    bag[new String(bag, ISO_8859_1).indexOf("base_link")] = 'c';
    assertThat(read(bag, PLAIN).warnings()).contains("its checksum is wrong");
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain.bag", "plain.mcap", "loose.mcap"})
  void aBagThatIsCutOffKeepsWhatItHas(String name) {
    Read log = read(Arrays.copyOf(bag(name), bag(name).length * 2 / 3), PLAIN);
    assertThat(log.records().size()).isBetween(25, 55);
    assertThat(log.warnings()).contains("cut off");
  }
}
