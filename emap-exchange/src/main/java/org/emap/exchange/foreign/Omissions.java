package org.emap.exchange.foreign;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.emap.exchange.FilePlaces;

/** Counts what a reader skips or assumes, in one line for each kind. */
public final class Omissions {
  /** Words that are told apart in one line; a file may invent any number of types. */
  private static final int MAX_WORDS = 20;

  private final FilePlaces places;
  private final List<String> notes = new ArrayList<>();
  private final Map<String, int[]> faults = new LinkedHashMap<>();
  private final Map<String, Map<String, Integer>> skipped = new LinkedHashMap<>();

  /** For one file. */
  public Omissions(Path file) {
    places = FilePlaces.lines(file);
  }

  /** Says something about the whole file. */
  public void note(String text) {
    notes.add(places.file() + ": " + text);
  }

  /** Counts a fault, whose text is the same each time. */
  public void fault(int line, String text) {
    faults.computeIfAbsent(text, absent -> new int[] {line, 0})[1]++;
  }

  /**
   * Counts things of a group, such as "lanes that are not for cars", by the file's word for them.
   */
  public void skip(String group, String word, int count) {
    if (count > 0) {
      Map<String, Integer> words = skipped.computeIfAbsent(group, absent -> new TreeMap<>());
      boolean listed =
          word.matches("[\\w :-]{1,40}") && (words.size() < MAX_WORDS || words.containsKey(word));
      words.merge(listed ? word : "other", count, Integer::sum);
    }
  }

  /** All of it, for the user. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>(notes);
    skipped.forEach(
        (group, words) ->
            lines.add(
                places.file()
                    + ": skipped "
                    + group
                    + ": "
                    + words.entrySet().stream()
                        .map(word -> word.getValue() + " " + word.getKey())
                        .collect(Collectors.joining(", "))));
    faults.forEach(
        (text, seen) ->
            lines.add(
                places.at(seen[0], text)
                    + (seen[1] > 1 ? " (and " + (seen[1] - 1) + " more like it)" : "")));
    return lines;
  }
}
