package org.emap.builder.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Runs a program that is installed beside the build. A missing one fails the test. */
final class Tool {
  private Tool() {}

  /** All that it printed, once it has exited with 0. */
  static String run(Object... command) {
    String[] words = Arrays.stream(command).map(String::valueOf).toArray(String[]::new);
    try {
      Process process = new ProcessBuilder(words).redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertThat(process.waitFor()).as("exit of %s, which printed %s", words[0], output).isZero();
      return output;
    } catch (IOException | InterruptedException e) {
      throw new AssertionError("cannot run " + words[0], e);
    }
  }
}
