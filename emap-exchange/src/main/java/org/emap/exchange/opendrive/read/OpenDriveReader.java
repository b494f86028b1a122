package org.emap.exchange.opendrive.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.emap.exchange.LaneFile;
import org.emap.exchange.PlainLane;
import org.emap.exchange.foreign.ForeignLane;
import org.emap.exchange.foreign.LaneAssembly;
import org.emap.exchange.foreign.Omissions;
import org.emap.exchange.xml.XmlInput;
import org.emap.exchange.xml.XmlNode;
import org.emap.format.Crs;
import org.emap.format.Point;
import org.jspecify.annotations.Nullable;

/** Reads an OpenDRIVE file road by road, and keeps only the lanes. */
public final class OpenDriveReader {
  private static final Set<String> SHALLOW =
      Set.of(
          "object", "signal", "roadMark", "userData", "surface", "railroad", "crossSectionSurface");

  /** Metres of lane in one file, at most: all the motorways of a large country. */
  private static final double MAX_LENGTH = 1e8;

  private final Omissions omissions;
  private final RoadContacts contacts;
  private final GeoReference reference = new GeoReference();
  private final List<ForeignLane> lanes = new ArrayList<>();
  private @Nullable Point sample;
  private boolean hasHeights;
  private double length;

  private OpenDriveReader(Path file) {
    omissions = new Omissions(file);
    contacts = new RoadContacts(omissions);
  }

  /**
   * The car lanes of a file.
   *
   * @param crs the system of its coordinates after their offset, whatever it says itself; or null
   */
  public static LaneFile read(Path file, @Nullable Crs crs) {
    OpenDriveReader reader = new OpenDriveReader(file);
    XmlInput.read(file, SHALLOW, reader::take);
    Crs system = reader.reference.system(file, crs, reader.omissions);
    if (reader.sample != null) {
      reader.reference.checkOffset(system, reader.sample, reader.omissions);
    }
    reader.contacts.resolve();
    // A road without a profile is at height 0, but a file without any knows no heights.
    double up = reader.hasHeights ? reader.reference.up() : Double.NaN;
    List<PlainLane> lanes =
        LaneAssembly.assemble(file, reader.lanes, reader.reference::place, up, reader.omissions);
    return LaneFile.of(file, system, lanes, reader.omissions.lines());
  }

  private void take(XmlNode element) {
    switch (element.name()) {
      case "header" -> reference.read(element);
      case "junction" -> contacts.addJunction(element);
      case "road" -> takeRoad(element);
      default -> omissions.skip("what is not a lane", element.name(), 1);
    }
  }

  private void takeRoad(XmlNode element) {
    length +=
        Math.max(0, element.number("length"))
            * element.all("lanes", "laneSection").stream()
                .mapToInt(
                    section ->
                        section.all("left", "lane").size() + section.all("right", "lane").size())
                .max()
                .orElse(0);
    if (length > MAX_LENGTH) {
      throw element.refusal("the file has more than the limit of 100,000 lane km");
    }
    SourceRoad road = new SourceRoad(element, contacts, omissions);
    lanes.addAll(road.read());
    hasHeights |= road.hasHeights();
    for (XmlNode geometry : element.all("planView", "geometry")) {
      sample = sample == null ? new Point(geometry.number("x"), geometry.number("y")) : sample;
    }
    omissions.skip("what is not a lane", "object", element.all("objects", "object").size());
    omissions.skip("what is not a lane", "signal", element.all("signals", "signal").size());
    for (XmlNode surface : element.all("lateralProfile", "crossSectionSurface")) {
      omissions.fault(
          surface.line(), "a crossSectionSurface is not read, so the road is taken as flat across");
    }
  }
}
