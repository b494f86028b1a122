package org.emap.cli.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.emap.format.MapPlane;

/** The page's changes. */
final class ChangeData {
  private ChangeData() {}

  static ArrayNode of(List<Report.Change> changes, MapPlane plane) {
    ArrayNode data = Json.array();
    for (Report.Change change : changes) {
      PackedPath path = new PackedPath(plane);
      change.line().forEach(point -> path.add(plane.toGeographic(point.x(), point.y())));
      ObjectNode row = data.addObject().put("kind", change.kind()).put("message", change.message());
      change.ids().forEach(row.putArray("ids")::add);
      row.set("path", path.json());
    }
    return data;
  }
}
