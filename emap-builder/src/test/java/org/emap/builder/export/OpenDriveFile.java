package org.emap.builder.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;

/** An OpenDRIVE file of one-way roads, evaluated by the standard's formulas and nothing of ours. */
final class OpenDriveFile {
  /** Metres between the points of a lane. */
  private static final double STEP = 0.5;

  final Xml root;
  final Map<String, Xml> roads = new LinkedHashMap<>();
  final Map<Key, WrittenLane> lanes = new LinkedHashMap<>();

  /** The widths of each lane along it. */
  final Map<WrittenLane, List<Double>> widths = new LinkedHashMap<>();

  /** Metres from the end of a geometry record to the start of the next. */
  double worstRecordGap;

  record Key(String road, int section, int lane) {}

  OpenDriveFile(Path file) {
    root = Xml.read(file);
    root.all("road").forEach(road -> roads.put(road.text("id"), road));
    roads.values().forEach(this::readLanes);
    roads.values().forEach(this::linkLanes);
    for (Xml connection : root.all("junction", "connection")) {
      String incoming = connection.text("incomingRoad");
      for (Xml link : connection.all("laneLink")) {
        lanes
            .get(new Key(incoming, sections(incoming) - 1, (int) link.number("from")))
            .next
            .add(lanes.get(new Key(connection.text("connectingRoad"), 0, (int) link.number("to"))));
      }
    }
  }

  List<WrittenLane> allLanes() {
    return List.copyOf(lanes.values());
  }

  int sections(String road) {
    return roads.get(road).all("lanes", "laneSection").size();
  }

  boolean isConnecting(String road) {
    return !roads.get(road).text("junction").equals("-1");
  }

  /** The driving lanes of a section, from the innermost. */
  static List<Xml> lanesOf(Xml section) {
    List<Xml> lanes = new ArrayList<>(section.all("right", "lane"));
    section.all("left", "lane").forEach(lane -> lanes.add(0, lane));
    return lanes;
  }

  private void readLanes(Xml road) {
    List<Xml> records = road.all("planView", "geometry");
    for (int i = 1; i < records.size(); i++) {
      Coordinate end = reference(records.get(i - 1), records.get(i).number("s"), 0);
      Coordinate start = new Coordinate(records.get(i).number("x"), records.get(i).number("y"));
      worstRecordGap = Math.max(worstRecordGap, end.distance(start));
    }
    List<Xml> offsets = road.all("lanes", "laneOffset");
    List<Xml> elevations = road.all("elevationProfile", "elevation");
    List<Xml> sections = road.all("lanes", "laneSection");
    for (int i = 0; i < sections.size(); i++) {
      double from = sections.get(i).number("s");
      double to = i + 1 < sections.size() ? sections.get(i + 1).number("s") : road.number("length");
      int steps = (int) Math.ceil((to - from) / STEP);
      double[] stacked = new double[steps + 1];
      for (Xml lane : lanesOf(sections.get(i))) {
        int id = (int) lane.number("id");
        WrittenLane written =
            new WrittenLane("road " + road.text("id") + "#" + i + " lane " + id, new ArrayList<>());
        widths.put(written, new ArrayList<>());
        for (int k = 0; k <= steps; k++) {
          double s = from + (to - from) * k / steps;
          double width = cubic(lane.all("width"), "sOffset", s - from);
          double t = cubic(offsets, "s", s) + Math.signum(id) * (stacked[k] + width / 2);
          Coordinate point = reference(inForce(records, "s", s), s, t);
          point.setZ(elevations.isEmpty() ? Double.NaN : cubic(elevations, "s", s));
          written.centreline.add(point);
          widths.get(written).add(width);
          stacked[k] += width;
        }
        lanes.put(new Key(road.text("id"), i, id), written);
      }
    }
  }

  private static Xml inForce(List<Xml> records, String station, double s) {
    int low = 0;
    for (int high = records.size() - 1; low < high; ) {
      int middle = (low + high + 1) / 2;
      if (records.get(middle).number(station) <= s) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return records.get(low);
  }

  private static double cubic(List<Xml> records, String station, double s) {
    Xml record = inForce(records, station, s);
    double u = s - record.number(station);
    return record.number("a")
        + u * (record.number("b") + u * (record.number("c") + u * record.number("d")));
  }

  /** The point t to the left of a station, by Simpson's rule. */
  private static Coordinate reference(Xml record, double s, double t) {
    double first = 0;
    double last = 0;
    if (record.has("arc")) {
      first = record.one("arc").number("curvature");
      last = first;
    } else if (record.has("spiral")) {
      first = record.one("spiral").number("curvStart");
      last = record.one("spiral").number("curvEnd");
    }
    double rate = (last - first) / record.number("length");
    double along = s - record.number("s");
    int steps = 2 * (4 + (int) (20 * along * Math.max(Math.abs(first), Math.abs(last))));
    double x = record.number("x");
    double y = record.number("y");
    double start = record.number("hdg");
    double heading = start;
    for (int i = 0; i <= steps; i++) {
      double u = along * i / steps;
      double weight = (i == 0 || i == steps ? 1 : i % 2 == 1 ? 4 : 2) * along / steps / 3;
      heading = start + first * u + rate * u * u / 2;
      x += weight * Math.cos(heading);
      y += weight * Math.sin(heading);
    }
    return new Coordinate(x - t * Math.sin(heading), y + t * Math.cos(heading));
  }

  private void linkLanes(Xml road) {
    String id = road.text("id");
    List<Xml> sections = road.all("lanes", "laneSection");
    for (int i = 0; i < sections.size(); i++) {
      for (Xml lane : lanesOf(sections.get(i))) {
        int number = (int) lane.number("id");
        WrittenLane written = lanes.get(new Key(id, i, number));
        for (Xml successor : lane.all("link", "successor")) {
          int target = (int) successor.number("id");
          written.next.add(
              lanes.get(
                  i + 1 < sections.size()
                      ? new Key(id, i + 1, target)
                      : new Key(road.one("link", "successor").text("elementId"), 0, target)));
        }
        if (lane.one("roadMark").text("laneChange").equals("both")) {
          WrittenLane outer = lanes.get(new Key(id, i, number + Integer.signum(number)));
          (number < 0 ? written.right : written.left).add(outer);
          (number < 0 ? outer.left : outer.right).add(written);
        }
      }
    }
  }
}
