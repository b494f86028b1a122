package org.emap.logs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.emap.logs.Logs.PLAIN;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import org.emap.format.EmapException;
import org.emap.logs.files.LogFolders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the public members do with arguments that are out of range. */
class ContractsTest {
  private static final Path MISSING = Path.of("no such log");

  @Test
  void optionsRefuseWhatCannotBeMeant() {
    for (int week : new int[] {-1, 10_000}) {
      assertThatThrownBy(() -> PLAIN.withGpsWeek(week)).isInstanceOf(EmapException.class);
    }
    for (String columns : List.of("colour=1", "speed[parsec]=1", "lat=1,lat=2")) {
      assertThatThrownBy(() -> PLAIN.withColumns(columns)).isInstanceOf(EmapException.class);
    }
    assertThatThrownBy(() -> PLAIN.withCrs(null)).isInstanceOf(NullPointerException.class);
  }

  @Test
  void aMissingFileOrAPlainFolderIsRefusedByName(@TempDir Path folder) {
    assertThatThrownBy(() -> SurveyLog.read(MISSING, PLAIN))
        .hasMessage("no such log: no such file or folder");
    assertThatThrownBy(() -> LogFiles.find(List.of(MISSING), PLAIN))
        .isInstanceOf(EmapException.class);
    assertThatThrownBy(() -> LogReader.open(LogSource.of(folder), PLAIN))
        .hasMessageContaining("it is a folder");
    assertThat(LogFolders.isFolderOfLogs(MISSING)).isFalse();
  }

  @Test
  void noPathsGiveNoFilesButNoLogsAreNoDrive() {
    assertThat(LogFiles.find(List.of(), PLAIN).files()).isEmpty();
    assertThatThrownBy(() -> SensorStream.open(List.of(), PLAIN))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aReaderStaysAtItsEndAndOnceClosedOnlyReports() {
    LogReader reader =
        LogReader.open(
            LogSource.of(new ByteArrayInputStream("lat,lon\n48,9\n".getBytes(UTF_8)), "stdin"),
            PLAIN);
    assertThat(reader.next()).isNotNull();
    assertThat(reader.next()).isNull();
    assertThat(reader.next()).isNull();
    reader.close();
    reader.close();
    assertThat(reader.report().records()).isEqualTo(1);
    assertThatThrownBy(reader::next).isInstanceOf(IllegalStateException.class);
  }
}
