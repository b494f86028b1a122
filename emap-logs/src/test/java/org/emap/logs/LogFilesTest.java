package org.emap.logs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.emap.logs.Logs.PLAIN;
import static org.emap.logs.Logs.gga;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogFilesTest {
  private static final String DRIVE = "lat,lon\n1,2\n";

  @TempDir private Path folder;

  @Test
  void whatIsNoLogIsNamedAndPassedOver() throws IOException {
    Path b = write("b.txt", DRIVE);
    Path a = write("a.log", gga("000001"));
    write("SOURCE.md", DRIVE);
    write("notes.txt", "Driven in the rain.\n");
    write("can.csv", "time,speed\n1,2\n");
    write("stops.gpx", "<gpx><wpt lat='1' lon='2'/></gpx>");
    write("track.csv", "time,lat,lon,mu_lo,lppl,alarm\n1,2,3,1,1,0\n");
    write("old/c.csv", DRIVE);
    write(".hidden", DRIVE);
    LogFiles found = LogFiles.find(List.of(folder, b), PLAIN);
    assertThat(found.files()).containsExactly(a, b);
    assertThat(found.warnings()).hasSize(7).allMatch(warning -> warning.contains("passed over"));
  }

  @Test
  void aFolderOfFoldersIsEntered() throws IOException {
    Path monday = write("1/a.csv", DRIVE);
    Path tuesday = write("2/a.csv", DRIVE);
    assertThat(LogFiles.find(List.of(folder), PLAIN).files()).containsExactly(monday, tuesday);
  }

  @Test
  void aLogThatNeedsAFlagIsNotPassedOver() throws IOException {
    write("a.csv", DRIVE);
    write("b.csv", "easting,northing\n500000,5000000\n");
    assertThatThrownBy(() -> LogFiles.find(List.of(folder), PLAIN))
        .hasMessageContainingAll("b.csv", "--crs");
  }

  @Test
  void aFolderWithoutLogsAndAMissingFileAreRefused() throws IOException {
    write("a.csv", "B,L\n1,2\n");
    assertThatThrownBy(() -> LogFiles.find(List.of(folder), PLAIN))
        .hasMessageContainingAll("holds no log", "--columns");
    assertThatThrownBy(() -> LogFiles.find(List.of(folder.resolve("x")), PLAIN))
        .hasMessageContaining("no such file");
  }

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
