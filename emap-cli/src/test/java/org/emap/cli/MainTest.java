package org.emap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.emap.format.EmapFile;
import org.emap.samples.SampleRoads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

class MainTest {
  @TempDir Path folder;

  static Stream<String> commands() {
    return Arrays.stream(Main.class.getAnnotation(Command.class).subcommands())
        .map(command -> command.getAnnotation(Command.class).name());
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandExplainsItselfWithAnExample(String command) {
    Run help = Run.emap(command, "--help");
    assertThat(help.exit()).isZero();
    assertThat(help.out()).containsPattern("(?s)Examples?:.*  emap " + command);
  }

  @Test
  void aMistypedCommandIsWrongUsageWithASuggestion() {
    Run run = Run.emap("biuld");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("emap build");
  }

  @Test
  void noCommandListsThem() {
    Run run = Run.emap();
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("navigate");
  }

  @Test
  void aCutOffMapGetsOneLineAndLeavesTheOldOutput() throws IOException {
    byte[] whole = EmapFile.toBytes(SampleRoads.town());
    Path map = Files.write(folder.resolve("cut.emap"), Arrays.copyOf(whole, whole.length / 2));
    Path output = Files.writeString(folder.resolve("old.geojson"), "old");
    Run run = Run.emap("export", map, "-o", output);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).hasLineCount(1).contains("cut.emap", "cut off");
    assertThat(output).hasContent("old");
  }

  @Test
  void aBinaryMapIsNotWrittenUnderTheNameOfAnExport() throws IOException {
    Path lanes = Files.writeString(folder.resolve("lanes.geojson"), "{}");
    Run run = Run.emap("import", lanes, "-o", folder.resolve("town.gpkg"));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("emap export");
  }

  @Test
  void runningOutOfMemoryInABuildSaysHowToBuildInParts() {
    assertThat(outOfMemoryIn("build")).hasLineCount(1).contains("-Xmx", "emap update MAP.emap");
    assertThat(outOfMemoryIn("view")).contains("-Xmx").doesNotContain("update");
  }

  private static String outOfMemoryIn(String command) {
    StringWriter err = new StringWriter();
    Throwable fromAWorker = new IllegalStateException(new OutOfMemoryError());
    assertThat(Main.failed(fromAWorker, command, new PrintWriter(err, true))).isEqualTo(1);
    return err.toString();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aCommandsSummaryIsOneImperativeSentenceOnOneLine(String command) {
    assertThat(Run.emap("--help").out())
        .containsPattern("(?m)^  " + command + " +[A-Z][a-z]*[^s] [^\\n]*\\.$");
  }

  @Test
  void aSynopsisNamesAllThatItsCommandRequires() {
    for (CommandLine command : new CommandLine(Main.class).getSubcommands().values()) {
      String synopsis = command.getCommandSpec().usageMessage().customSynopsis()[0];
      assertThat(synopsis).startsWith("emap " + command.getCommandName() + " ");
      for (ArgSpec needed : command.getCommandSpec().requiredArgs()) {
        String flag = needed instanceof OptionSpec option ? option.shortestName() + " " : "";
        assertThat(synopsis).contains(" " + flag + needed.paramLabel());
      }
    }
  }
}
