package org.emap.builder.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.locationtech.jts.geom.Coordinate;

/** What SUMO's netconvert makes of an OpenDRIVE file, with no U-turns of its own invention. */
final class SumoNet {
  final String log;

  /** The lanes outside junctions, by SUMO's id. */
  final Map<String, WrittenLane> lanes = new TreeMap<>();

  final Set<String> closedToCars = new TreeSet<>();
  final Set<String> connections = new TreeSet<>();

  SumoNet(Path openDrive) {
    Path net = openDrive.resolveSibling("sumo.net.xml");
    log =
        Tool.run(
            "netconvert",
            "--xml-validation=never",
            "--offset.disable-normalization",
            "--no-turnarounds",
            "--opendrive-files=" + openDrive,
            "--output-file=" + net);
    Xml root = Xml.read(net);
    for (Xml lane : root.all("edge", "lane")) {
      String id = lane.text("id");
      if (!isInternal(id)) {
        List<Coordinate> shape = new ArrayList<>();
        for (String vertex : lane.text("shape").split(" ", -1)) {
          String[] values = vertex.split(",", -1);
          shape.add(new Coordinate(Double.parseDouble(values[0]), Double.parseDouble(values[1])));
        }
        lanes.put(id, new WrittenLane(id, shape));
        String allowed = lane.text("allow");
        if (lane.text("disallow").contains("passenger")
            || (!allowed.isEmpty() && !allowed.contains("passenger"))) {
          closedToCars.add(id);
        }
      }
    }
    for (Xml c : root.all("connection")) {
      if (!isInternal(c.text("from"))) {
        connections.add(
            c.text("from")
                + "_"
                + c.text("fromLane")
                + " "
                + c.text("to")
                + "_"
                + c.text("toLane"));
      }
    }
  }

  /**
   * Whether a lane is the token 0.2 m that is left of one which lies wholly in SUMO's junctions.
   */
  static boolean isSwallowed(WrittenLane lane) {
    return lane.length() < 0.25;
  }

  private static boolean isInternal(String id) {
    return id.startsWith(":");
  }

  /** The id that SUMO gives each lane outside a junction: it counts lanes from the outermost. */
  static Map<WrittenLane, String> ids(OpenDriveFile file) {
    Map<WrittenLane, String> ids = new HashMap<>();
    file.lanes.forEach(
        (key, lane) -> {
          if (!file.isConnecting(key.road())) {
            List<Xml> sections = file.roads.get(key.road()).all("lanes", "laneSection");
            int count =
                OpenDriveFile.lanesOf(sections.get(key.section()), Integer.signum(key.lane()))
                    .size();
            String edge = key.road() + (sections.size() > 1 ? "#" + key.section() : "");
            ids.put(
                lane, (key.lane() < 0 ? "-" : "") + edge + "_" + (count - Math.abs(key.lane())));
          }
        });
    return ids;
  }

  /** The connections that the file asks for, in the form of {@link #connections}. */
  static Set<String> connectionsOf(OpenDriveFile file) {
    Map<WrittenLane, String> ids = ids(file);
    Set<String> connections = new TreeSet<>();
    ids.forEach(
        (lane, id) -> {
          for (WrittenLane next : lane.next) {
            WrittenLane beyond = next;
            while (!ids.containsKey(beyond)) {
              beyond = beyond.next.get(0);
            }
            connections.add(id + " " + ids.get(beyond));
          }
        });
    return connections;
  }
}
