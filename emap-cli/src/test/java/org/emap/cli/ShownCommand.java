package org.emap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A command in a {@code console} block of the manual, with the lines that are shown below it. */
record ShownCommand(String command, List<String> shown) {
  private static final Pattern VARIABLE = Pattern.compile("\\.\\.\\.|\\s+|\\d+([.,]\\d+)?");

  /** The commands of a page, in its order. */
  static List<ShownCommand> on(Path page) throws IOException {
    List<ShownCommand> commands = new ArrayList<>();
    boolean inBlock = false;
    for (String line : Files.readAllLines(page)) {
      if (line.startsWith("```")) {
        inBlock = line.equals("```console");
      } else if (inBlock && line.startsWith("$ ")) {
        commands.add(new ShownCommand(line.substring(2), new ArrayList<>()));
      } else if (inBlock && !line.equals("...")) {
        commands.get(commands.size() - 1).shown.add(line);
      }
    }
    return commands;
  }

  /**
   * Runs it in a shell. It must succeed with no warning, and print the shown lines in their order.
   */
  void requireAsShown(Path folder) throws IOException, InterruptedException {
    String emap =
        "emap() { \"$JAVA\" -XX:TieredStopAtLevel=1 " + Main.class.getName() + " \"$@\"; }; ";
    ProcessBuilder shell =
        new ProcessBuilder("sh", "-c", emap + command)
            .directory(folder.toFile())
            .redirectErrorStream(true);
    shell
        .environment()
        .put("JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
    shell.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    Process process = shell.start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as("%s%n%s", command, printed).isZero();
    // ogrinfo exits with 0 after an error in its SQL.
    assertThat(printed).as(command).doesNotContain("warning:", "ERROR");
    int from = 0;
    for (String line : shown) {
      Matcher found = pattern(line).matcher(printed);
      assertThat(found.find(from))
          .as("%s%nshould print%n%s%nbut printed%n%s", command, line, printed)
          .isTrue();
      from = found.end();
    }
  }

  /** Figures may differ from the page's, except that a count of 0 must be 0 and no other may be. */
  private static Pattern pattern(String line) {
    StringBuilder regex = new StringBuilder("(?m)^");
    Matcher part = VARIABLE.matcher(line);
    int from = 0;
    for (; part.find(); from = part.end()) {
      regex.append(Pattern.quote(line.substring(from, part.start()))).append(anyLike(part.group()));
    }
    return Pattern.compile(regex + Pattern.quote(line.substring(from)) + "$");
  }

  private static String anyLike(String part) {
    if (part.equals("...")) {
      return ".*";
    }
    if (part.isBlank()) {
      return " +";
    }
    if (part.contains(".")) {
      return "\\d+\\.\\d+";
    }
    return part.startsWith("0") ? part : "[1-9][\\d,]*";
  }
}
