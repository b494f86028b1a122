package org.emap.logs.formats;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.MissingResourceException;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.emap.format.FixQuality;
import org.emap.logs.io.Limits;
import org.emap.logs.io.NotALog;
import org.emap.logs.io.NumberParser;
import org.emap.logs.row.Clock;
import org.emap.logs.row.Reading;
import org.emap.logs.row.Row;
import org.emap.logs.row.RowSource;
import org.emap.logs.row.Sentinels;
import org.emap.logs.row.Tally;
import org.emap.logs.row.TimeText;

/**
 * The track points of GPX, in any version or namespace; each segment is a drive.
 *
 * <p>It uses the JDK's StAX rather than jpx, which builds the whole document in memory and has no
 * line numbers for the points. DTDs, and with them all entities, are off.
 */
final class GpxReader implements RowSource {
  /** Characters of a value that are kept: no number or time is longer. */
  private static final int LONGEST_VALUE = 200;

  private final XmlText text;
  private final XMLStreamReader xml;
  private final Reading reading;
  private final Tally tally;
  private final NumberParser parser = new NumberParser();
  private final List<String> path = new ArrayList<>();
  private final StringBuilder value = new StringBuilder();
  private final Sentinels speeds;
  private final Sentinels courses;
  private final Sentinels heights;
  private int drive;
  private boolean inPoint;
  private boolean ended;
  private double geoid;

  GpxReader(InputStream bytes, Reading reading) throws IOException {
    this.reading = reading;
    tally = reading.tally();
    speeds = new Sentinels("<speed>", false, tally);
    courses = new Sentinels("<course>", false, tally);
    heights = new Sentinels("<ele>", true, tally);
    text = new XmlText(bytes);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Loggers use prefixes that they never declare.
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    try {
      xml = factory.createXMLStreamReader(text);
      while (xml.next() != XMLStreamConstants.START_ELEMENT) {
        text.startPiece();
      }
    } catch (XMLStreamException | MissingResourceException e) {
      // The JDK lacks the text of some of its own complaints about a prolog.
      text.rethrow();
      throw NotALog.refusal(tally.name(), "it begins like XML, but is not GPX");
    }
    if (!name().equals("gpx")) {
      throw NotALog.refusal(tally.name(), OtherFiles.ofXml(name()));
    }
    text.endProlog();
    path.add("gpx");
    reading.recognise("GPX", "");
    reading.makeTimeOptional();
    reading.explainEmptiness("it has no track points (routes and waypoints are not drives)");
  }

  @Override
  public boolean next(Row row) throws IOException {
    try {
      while (!ended && xml.hasNext()) {
        text.startPiece();
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          start(row);
        } else if (event == XMLStreamConstants.END_ELEMENT && end(row)) {
          return true;
        } else if (event == XMLStreamConstants.CHARACTERS && value.length() < LONGEST_VALUE) {
          value.append(xml.isWhiteSpace() ? "" : xml.getText());
        }
      }
    } catch (XMLStreamException e) {
      text.rethrow();
      if (!text.isExhausted()) {
        String message = String.valueOf(e.getMessage());
        String cause = message.substring(message.indexOf('\n') + 1).replace("Message: ", "");
        throw tally.refusal(line(), "the XML is malformed: " + cause.replaceAll("\\s+", " "));
      }
      tally.skip(line(), "the file is cut off");
    }
    ended = true;
    return false;
  }

  private void start(Row row) {
    String name = name();
    path.add(name);
    value.setLength(0);
    if (path.size() > Limits.DEPTH) {
      throw tally.refusal(line(), "the XML is nested past the limit of " + Limits.DEPTH);
    }
    if (name.equals("trkseg") || name.equals("trk")) {
      drive++;
    } else if (name.equals("wpt") || name.equals("rtept")) {
      reading.passOver(name.equals("wpt") ? "waypoints" : "route points", 1);
    } else if (name.equals("trkpt")) {
      inPoint = true;
      geoid = 0;
      row.clear(line());
      row.drive = drive;
      row.lat = parser.parse(Objects.requireNonNullElse(xml.getAttributeValue(null, "lat"), ""));
      row.lon = parser.parse(Objects.requireNonNullElse(xml.getAttributeValue(null, "lon"), ""));
    }
  }

  /** True when a point is complete. */
  private boolean end(Row row) {
    String name = path.remove(path.size() - 1);
    if (!inPoint) {
      return false;
    }
    if (name.equals("trkpt")) {
      inPoint = false;
      row.height += geoid;
      if (!row.hasPosition()) {
        tally.skip(row.line, "the position is missing or not a number");
      }
      return row.hasPosition();
    }
    String parent = path.get(path.size() - 1);
    // Of the extensions, only Garmin's is known to have the standard's units.
    if (parent.equals("trkpt") || parent.equals("TrackPointExtension")) {
      readValue(name, value.toString().strip(), row);
    }
    return false;
  }

  private void readValue(String name, String written, Row row) {
    switch (name) {
      case "ele" ->
          row.height = heights.filter(checked(name, parser.parse(written), row), row.line);
      case "geoidheight" -> geoid = Double.isNaN(parser.parse(written)) ? 0 : parser.parse(written);
      case "speed" ->
          row.speed = speeds.filter(checked(name, parser.parse(written), row), row.line);
      case "course" ->
          row.heading = courses.filter(checked(name, parser.parse(written), row), row.line);
      case "time" -> {
        row.time = checked(name, TimeText.instant(written), row);
        row.clock = Clock.UTC;
      }
      case "fix" ->
          row.quality =
              switch (written) {
                case "2d", "3d", "pps" -> FixQuality.SINGLE;
                case "dgps" -> FixQuality.DIFFERENTIAL;
                case "none" -> FixQuality.DEAD_RECKONING;
                default -> FixQuality.UNKNOWN;
              };
      default -> {}
    }
  }

  private double checked(String name, double number, Row row) {
    if (Double.isNaN(number) && !value.isEmpty()) {
      tally.remark(row.line, "<" + name + "> is not valid; the point is kept without it");
    }
    return number;
  }

  private String name() {
    return xml.getLocalName().substring(xml.getLocalName().indexOf(':') + 1);
  }

  private long line() {
    return (long) xml.getLocation().getLineNumber() + text.linesDropped();
  }
}
