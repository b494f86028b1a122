package org.emap.exchange.opendrive.read;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.emap.exchange.FilePlaces;
import org.emap.exchange.foreign.Omissions;
import org.emap.exchange.xml.XmlNode;
import org.emap.format.Crs;
import org.emap.format.EmapException;
import org.emap.format.Point;
import org.jspecify.annotations.Nullable;

/** Where an OpenDRIVE file lies: its coordinate system, and the offset into that. */
final class GeoReference {
  private static final String REMEDY =
      "give its system with --crs, or put its origin somewhere, as in --crs '+proj=tmerc +lat_0=48.1 +lon_0=11.5'";

  /** A code alone, or the last of a well-known text, which is that of the whole system. */
  private static final Pattern CODE =
      Pattern.compile("(?is).*\\bEPSG\\W+(\\d+)\\W*(\\+(no_defs|type=crs)\\W*)*");

  private String text = "";
  private int line = 1;
  private double east;
  private double north;
  private double up;
  private double turn;

  void read(XmlNode header) {
    for (XmlNode reference : header.all("geoReference")) {
      text = reference.text();
      line = reference.line();
    }
    for (XmlNode offset : header.all("offset")) {
      east = offset.number("x", 0);
      north = offset.number("y", 0);
      up = offset.number("z", 0);
      turn = offset.number("hdg", 0);
    }
  }

  /**
   * A point of the file in its coordinate system: turned first and then moved, as ASAM's formula
   * has it.
   */
  Point place(Point at) {
    double cos = StrictMath.cos(turn);
    double sin = StrictMath.sin(turn);
    return new Point(east + at.x() * cos - at.y() * sin, north + at.x() * sin + at.y() * cos);
  }

  /** Metres that are added to each height. */
  double up() {
    return up;
  }

  /** The user's system, or else the file's; refuses a file that has none in metres. */
  Crs system(Path file, @Nullable Crs given, Omissions omissions) {
    if (given == null && text.isEmpty()) {
      throw new EmapException(
          file + ": it has no geoReference, and so does not say where it lies; " + REMEDY);
    }
    Crs system;
    try {
      system = given != null ? given : Crs.parse(mended(omissions));
    } catch (EmapException unknown) {
      throw FilePlaces.lines(file)
          .refusal(
              line,
              "the geoReference "
                  + XmlNode.quote(text)
                  + " is not a system that can be used; "
                  + REMEDY);
    }
    if (system.isGeographic()) {
      throw new EmapException(
          file + ": OpenDRIVE is in metres, but " + system.name() + " is in degrees; " + REMEDY);
    }
    return system;
  }

  /**
   * Holds the offset against a point of the file. SUMO has written it with the other sign, which in
   * UTM shows as an easting outside the zone.
   */
  void checkOffset(Crs system, Point sample, Omissions omissions) {
    double easting = place(sample).x();
    if (!system.projString().contains("proj=utm") || isInZone(easting)) {
      return;
    }
    if (isInZone(easting - 2 * east)) {
      east = -east;
      north = -north;
      omissions.note(
          "its offset is subtracted, as SUMO means it, since adding it leads out of the UTM zone");
    } else {
      omissions.note(
          "it lies outside its UTM zone, so its geoReference or its offset is likely wrong; see --crs");
    }
  }

  private static boolean isInZone(double easting) {
    return easting > 50_000 && easting < 950_000;
  }

  private String mended(Omissions omissions) {
    Matcher code = CODE.matcher(text);
    if (code.matches()) {
      return code.group(1);
    }
    String parameters = text.replaceAll("\\s+", " ").replaceFirst("^(?=proj=)", "+");
    boolean hasOrigin = parameters.contains("lat_0") && parameters.contains("lon_0");
    if (hasOrigin
        && (!parameters.contains("proj=")
            || (parameters.contains("proj=utm") && !parameters.contains("zone=")))) {
      omissions.note(
          "its geoReference gives only an origin, which is taken as that of a transverse Mercator plane");
      return "+proj=tmerc " + parameters.replace("+proj=utm", "").strip();
    }
    if (hasOrigin && parameters.contains("proj=utm")) {
      omissions.note(
          "its geoReference has both a UTM zone and an origin; as in PROJ, the zone counts. If the origin is meant, give it with --crs");
    }
    return parameters;
  }
}
