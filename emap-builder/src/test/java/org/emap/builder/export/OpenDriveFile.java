package org.emap.builder.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;

/** An OpenDRIVE file, evaluated by the standard's formulas and nothing of ours. */
final class OpenDriveFile {
  /** Metres between the points of a lane. */
  private static final double STEP = 0.5;

  final Xml root;
  final Map<String, Xml> roads = new LinkedHashMap<>();
  final Map<Key, WrittenLane> lanes = new LinkedHashMap<>();

  /** The widths of each lane along it. */
  final Map<WrittenLane, List<Double>> widths = new LinkedHashMap<>();

  /** Its inner and outer border where cars enter it, then where they leave it. */
  final Map<WrittenLane, List<Coordinate>> corners = new HashMap<>();

  /** Radians by which the heading jumps between two geometry records. */
  double worstKink;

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
        int from = (int) link.number("from");
        lanes
            .get(new Key(incoming, runsAlong(incoming, from) ? sections(incoming) - 1 : 0, from))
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

  /** The lanes on the left (1) or right (-1) of a section, from the innermost. */
  static List<Xml> lanesOf(Xml section, int sign) {
    return section.all(sign > 0 ? "left" : "right", "lane").stream()
        .sorted(Comparator.comparingDouble(lane -> sign * lane.number("id")))
        .toList();
  }

  boolean runsAlong(String road, int lane) {
    return (lane > 0) == roads.get(road).text("rule").equals("LHT");
  }

  private void readLanes(Xml road) {
    List<Xml> records = road.all("planView", "geometry");
    for (int i = 1; i < records.size(); i++) {
      Coordinate end = reference(records.get(i - 1), records.get(i).number("s"), 0);
      Coordinate start = new Coordinate(records.get(i).number("x"), records.get(i).number("y"));
      worstRecordGap = Math.max(worstRecordGap, end.distance(start));
      double s = records.get(i).number("s");
      worstKink =
          Math.max(
              worstKink,
              reference(records.get(i - 1), s, 1).distance(reference(records.get(i), s, 1))
                  - end.distance(start));
    }
    Profile profile =
        new Profile(
            records,
            road.all("lanes", "laneOffset"),
            road.all("elevationProfile", "elevation"),
            road.all("lateralProfile", "superelevation"));
    List<Xml> sections = road.all("lanes", "laneSection");
    for (int i = 0; i < sections.size(); i++) {
      double from = sections.get(i).number("s");
      double to = i + 1 < sections.size() ? sections.get(i + 1).number("s") : road.number("length");
      for (int sign : new int[] {-1, 1}) {
        double[] stacked = new double[1 + (int) Math.ceil((to - from) / STEP)];
        for (Xml lane : lanesOf(sections.get(i), sign)) {
          readLane(
              new Key(road.text("id"), i, (int) lane.number("id")),
              lane,
              profile,
              from,
              to,
              stacked);
        }
      }
    }
  }

  private record Profile(
      List<Xml> records, List<Xml> offsets, List<Xml> elevations, List<Xml> rolls) {
    /** The point so far to the left of the line that lanes stack from. */
    Coordinate at(double s, double stacked) {
      double t = cubic(offsets, "s", s) + stacked;
      double roll = rolls.isEmpty() ? 0 : cubic(rolls, "s", s);
      Coordinate point = reference(inForce(records, "s", s), s, t * Math.cos(roll));
      point.setZ(
          elevations.isEmpty() ? Double.NaN : cubic(elevations, "s", s) + t * Math.sin(roll));
      return point;
    }
  }

  private void readLane(
      Key key, Xml lane, Profile profile, double from, double to, double[] stacked) {
    WrittenLane written = new WrittenLane(key.toString(), new ArrayList<>());
    List<Xml> records = lane.all("width");
    List<Double> wide = new ArrayList<>();
    List<Coordinate> ends = new ArrayList<>();
    for (int k = 0; k < stacked.length; k++) {
      double s = from + (to - from) * k / (stacked.length - 1);
      wide.add(cubic(records, "sOffset", s - from));
      double outer = stacked[k] + Math.signum(key.lane) * wide.get(k);
      written.centreline.add(profile.at(s, (stacked[k] + outer) / 2));
      if (k == 0 || k == stacked.length - 1) {
        ends.addAll(List.of(profile.at(s, stacked[k]), profile.at(s, outer)));
      }
      stacked[k] = outer;
    }
    if (!runsAlong(key.road, key.lane)) {
      Collections.reverse(written.centreline);
      Collections.reverse(wide);
      Collections.rotate(ends, 2);
    }
    if (lane.text("type").equals("driving")) {
      lanes.put(key, written);
      widths.put(written, wide);
      corners.put(written, ends);
    }
  }

  /** Metres, with heights, between the borders of any lane and those of one that follows it. */
  double worstBorderGap() {
    double worst = 0;
    for (WrittenLane lane : lanes.values()) {
      for (WrittenLane next : lane.next) {
        for (int side = 0; side < 2; side++) {
          Coordinate end = corners.get(lane).get(2 + side);
          Coordinate start = corners.get(next).get(side);
          worst =
              Math.max(
                  worst,
                  Double.isNaN(end.distance3D(start))
                      ? end.distance(start)
                      : end.distance3D(start));
        }
      }
    }
    return worst;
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
      for (int sign : new int[] {-1, 1}) {
        for (Xml lane : lanesOf(sections.get(i), sign)) {
          Key key = new Key(id, i, (int) lane.number("id"));
          if (lanes.containsKey(key)) {
            linkLane(road, key, lane);
          }
        }
      }
    }
  }

  private void linkLane(Xml road, Key key, Xml lane) {
    boolean along = runsAlong(key.road, key.lane);
    String onwards = along ? "successor" : "predecessor";
    WrittenLane written = lanes.get(key);
    for (Xml link : lane.all("link", onwards)) {
      Key next = new Key(key.road, key.section + (along ? 1 : -1), (int) link.number("id"));
      if (next.section < 0 || next.section == sections(key.road)) {
        Xml contact = road.one("link", onwards);
        String other = contact.text("elementId");
        next =
            new Key(
                other,
                contact.text("contactPoint").equals("end") ? sections(other) - 1 : 0,
                next.lane);
      }
      written.next.add(lanes.get(next));
    }
    String change = lane.one("roadMark").text("laneChange");
    WrittenLane outer =
        lanes.get(new Key(key.road, key.section, key.lane + Integer.signum(key.lane)));
    boolean outerIsRight = (key.lane < 0) == along;
    if (change.equals("both") || change.equals(key.lane > 0 ? "increase" : "decrease")) {
      (outerIsRight ? written.right : written.left).add(outer);
    }
    if (change.equals("both") || change.equals(key.lane > 0 ? "decrease" : "increase")) {
      (outerIsRight ? outer.left : outer.right).add(written);
    }
  }
}
