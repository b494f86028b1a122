package org.emap.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void theOldFileStaysDuringAWriteAndAfterAFailedOne() throws IOException {
    Path file = Files.writeString(folder.resolve("map"), "old");
    AtomicFile.Content<OutputStream> failing =
        out -> {
          out.write(new byte[200_000]);
          assertThat(file).hasContent("old");
          throw new IOException("disk full");
        };
    assertThatThrownBy(() -> AtomicFile.write(file, failing)).hasMessage(file + ": disk full");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("map");
  }

  @Test
  void aFinishedWriteReplacesIt() throws IOException {
    Path file = Files.writeString(folder.resolve("map"), "old");
    AtomicFile.write(file, out -> out.write('n'));
    assertThat(file).hasContent("n");
    assertThat(folder.toFile().list()).containsExactly("map");
  }

  @Test
  void aMissingFolderIsNamed() {
    assertThatThrownBy(() -> AtomicFile.write(folder.resolve("no/map"), out -> out.write(1)))
        .hasMessageEndingWith("map: its folder does not exist");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rw-------", "rw-rw-r--", "r--r-----"})
  @DisabledOnOs(OS.WINDOWS)
  void aReplacedFileKeepsItsPermissions(String mode) throws IOException {
    Path file = Files.writeString(folder.resolve("map"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(mode));
    AtomicFile.create(
        file,
        partial ->
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(partial)))
                .isEqualTo("rw-------"));
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file))).isEqualTo(mode);
  }
}
