package org.emap.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** How a command speaks, as a mixin: results on stdout, warnings and progress on stderr. */
@Command
final class Terminal {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  /** Stdout, for a table that is streamed. */
  PrintWriter out() {
    return command.commandLine().getOut();
  }

  /** One line of the result. */
  void say(String line) {
    out().println(printable(line));
  }

  /** The result for programs: maps, lists, strings and finite numbers, in the maps' order. */
  void json(Map<String, ?> result) {
    try {
      out().println(new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsString(result));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** One line on stderr. */
  void note(String line) {
    command.commandLine().getErr().println(printable(line));
  }

  void warn(String warning) {
    note("warning: " + warning);
  }

  /** Wrong usage, to be thrown: exit 2. */
  ParameterException usage(String message) {
    return new ParameterException(command.commandLine(), message);
  }

  /** Refuses, as wrong usage, a flag's value outside a closed range. */
  void requireWithin(String flag, double value, Number least, Number most) {
    if (!(value >= least.doubleValue() && value <= most.doubleValue())) {
      throw usage(flag + " must be between " + least + " and " + most);
    }
  }

  /** A bar on stderr if that is a terminal and the work takes long. */
  Progress progress(String task) {
    return new Progress(task);
  }

  /** {@link String#format} with the same result in every locale. */
  @SuppressWarnings("AnnotateFormatMethod") // the annotation would be a dependency of its own
  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  /** Keeps a line one line, and a file's bytes from steering the terminal. */
  static String printable(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }
}
