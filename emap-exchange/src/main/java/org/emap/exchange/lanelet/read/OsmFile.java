package org.emap.exchange.lanelet.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.emap.exchange.foreign.Omissions;
import org.emap.exchange.xml.XmlInput;
import org.emap.exchange.xml.XmlNode;

/** What the lanes of a Lanelet2 map can refer to. Its elements may come in any order. */
final class OsmFile {
  final Map<String, OsmPoint> points = new HashMap<>();
  final Map<String, OsmWay> ways = new HashMap<>();
  final Map<String, OsmRelation> rules = new HashMap<>();
  final List<OsmRelation> lanelets = new ArrayList<>();

  private final Omissions omissions;

  /**
   * A node; what it lacks is NaN or empty. Autoware adds x and y, and perhaps their MGRS square.
   */
  record OsmPoint(
      int line, double lat, double lon, double x, double y, double height, String square) {}

  record OsmWay(String id, List<String> points, Map<String, String> tags) {}

  /** A relation, with the ids of its members by their role. */
  record OsmRelation(
      int line, String id, Map<String, List<String>> members, Map<String, String> tags) {
    List<String> members(String role) {
      return members.getOrDefault(role, List.of());
    }
  }

  OsmFile(Path file, Omissions omissions) {
    this.omissions = omissions;
    XmlInput.read(file, Set.of(), this::take);
  }

  private void take(XmlNode element) {
    // JOSM keeps in the file what its user has deleted.
    if (element.get("action").equals("delete") || element.get("visible").equals("false")) {
      omissions.skip("what is marked as deleted", element.name(), 1);
      return;
    }
    String id = element.get("id");
    Map<String, String> tags = new HashMap<>();
    element.all("tag").forEach(tag -> tags.put(tag.get("k"), tag.get("v")));
    switch (element.name()) {
      case "node" -> {
        ToDoubleFunction<String> tag = key -> XmlNode.parse(tags.getOrDefault(key, ""));
        points.put(
            id,
            new OsmPoint(
                element.line(),
                element.number("lat", Double.NaN),
                element.number("lon", Double.NaN),
                tag.applyAsDouble("local_x"),
                tag.applyAsDouble("local_y"),
                tag.applyAsDouble("ele"),
                tags.getOrDefault("mgrs_code", "")));
      }
      case "way" ->
          ways.put(
              id,
              new OsmWay(
                  id,
                  element.all("nd").stream().map(point -> point.get("ref")).toList(),
                  Map.copyOf(tags)));
      case "relation" -> takeRelation(element, tags);
      default -> {}
    }
  }

  private void takeRelation(XmlNode element, Map<String, String> tags) {
    Map<String, List<String>> members =
        element.all("member").stream()
            .collect(
                Collectors.groupingBy(
                    member -> member.get("role"),
                    Collectors.mapping(member -> member.get("ref"), Collectors.toList())));
    OsmRelation relation = new OsmRelation(element.line(), element.get("id"), members, tags);
    String type = tags.getOrDefault("type", "");
    if (type.equals("lanelet")) {
      lanelets.add(relation);
    } else if (type.equals("regulatory_element") && "speed_limit".equals(tags.get("subtype"))) {
      rules.put(relation.id, relation);
    } else {
      omissions.skip("what is not a lane", tags.getOrDefault("subtype", type), 1);
    }
  }
}
