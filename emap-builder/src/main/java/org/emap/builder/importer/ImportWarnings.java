package org.emap.builder.importer;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.emap.exchange.FilePlaces;
import org.emap.exchange.LaneFile;

/** What an import left out or changed on its own: the first few of each topic, and a count. */
final class ImportWarnings {
  private static final int SHOWN_A_TOPIC = 5;

  enum Topic {
    SKIPPED("features skipped"),
    REPEATED_ID("repeated ids"),
    WIDTH("widths ignored"),
    DANGLING("links to ids that are not in the file"),
    UNFOUNDED("links dropped because the lines do not meet"),
    GAP("front links with a gap"),
    DIVIDED("lines divided where another joins them");

    private final String plural;

    Topic(String plural) {
      this.plural = plural;
    }
  }

  private final FilePlaces places;
  private final List<String> shown = new ArrayList<>();
  private final Map<Topic, Integer> counts = new EnumMap<>(Topic.class);

  ImportWarnings(LaneFile file) {
    places = file.places();
    shown.addAll(file.warnings());
  }

  void add(Topic topic, int line, String text) {
    if (counts.merge(topic, 1, Integer::sum) <= SHOWN_A_TOPIC) {
      shown.add(places.at(line, text));
    }
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>(shown);
    counts.forEach(
        (topic, count) -> {
          if (count > SHOWN_A_TOPIC) {
            lines.add(count + " " + topic.plural + " in all");
          }
        });
    return List.copyOf(lines);
  }
}
