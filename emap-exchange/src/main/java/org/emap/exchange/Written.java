package org.emap.exchange;

import java.util.List;

/**
 * What a writer has to tell the user about its file, one line each.
 *
 * @param notes what the file holds, and how to load it
 * @param warnings what it lacks, or what may upset the program that reads it
 */
public record Written(List<String> notes, List<String> warnings) {
  /** A number with its noun, such as "1 road" or "2 roads". */
  public static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
