package org.emap.cli;

import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads the numbers in flags, and refuses other text in a user's words instead of Java's. */
final class FlagValues {
  /** Two numbers, such as the DX,DY of an antenna. */
  record TwoNumbers(double first, double second) {
    /** An {@link IllegalArgumentException} unless the separator stands between two numbers. */
    static TwoNumbers parse(String text, String separator) {
      String[] parts = text.split(separator, 2);
      try {
        return new TwoNumbers(
            Double.parseDouble(parts[0]), Double.parseDouble(parts.length == 2 ? parts[1] : ""));
      } catch (NumberFormatException e) {
        throw new IllegalArgumentException(
            "'" + text + "' is not two numbers with '" + separator + "' between", e);
      }
    }
  }

  private FlagValues() {}

  /** Applies to all the subcommands. */
  static CommandLine registerWith(CommandLine command) {
    String decimal = "a number like 1.5, with a decimal point and no unit";
    String whole = "a whole number, or is too large";
    return command
        .registerConverter(double.class, text -> parse(text, Double::valueOf, decimal))
        .registerConverter(Double.class, text -> parse(text, Double::valueOf, decimal))
        .registerConverter(int.class, text -> parse(text, Integer::valueOf, whole))
        .registerConverter(Integer.class, text -> parse(text, Integer::valueOf, whole))
        .registerConverter(long.class, text -> parse(text, Long::valueOf, whole));
  }

  private static <T> T parse(String text, Function<String, T> parser, String expected) {
    try {
      return parser.apply(text);
    } catch (NumberFormatException e) {
      throw new TypeConversionException("'" + text + "' is not " + expected);
    }
  }
}
