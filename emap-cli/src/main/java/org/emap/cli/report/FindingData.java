package org.emap.cli.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.emap.builder.Finding;
import org.emap.format.Emap;
import org.emap.format.LatLon;

/** The page's list of findings. */
final class FindingData {
  /** Of one check, so that a thousand dead ends cannot push a rarer finding off the list. */
  private static final int MAX_LISTED = 200;

  private FindingData() {}

  static ObjectNode of(Emap map, List<Finding> findings, List<String> notes) {
    ObjectNode data = Json.object();
    for (Finding.Severity severity : Finding.Severity.values()) {
      data.put(severity.label(), findings.stream().filter(f -> f.severity() == severity).count());
    }
    ArrayNode listed = data.putArray("listed");
    Map<String, Integer> seen = new HashMap<>();
    for (Finding finding : findings) {
      if (seen.merge(finding.check(), 1, Integer::sum) <= MAX_LISTED) {
        LatLon at = map.plane().toGeographic(finding.position().x(), finding.position().y());
        listed
            .addObject()
            .put("severity", finding.severity().label())
            .put("name", finding.check())
            .put("message", finding.message())
            .put("segment", finding.segment())
            .set("position", new PackedPath(map.plane()).add(at).json());
      }
    }
    if (listed.size() < findings.size()) {
      notes.add(
          String.format(
              Locale.ROOT,
              "%,d of the %,d findings are listed, at most %d of a kind; 'emap check' gives all.",
              listed.size(),
              findings.size(),
              MAX_LISTED));
    }
    return data;
  }
}
