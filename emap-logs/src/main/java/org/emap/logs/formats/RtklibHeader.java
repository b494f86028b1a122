package org.emap.logs.formats;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.emap.logs.io.NumberParser;
import org.emap.logs.io.TextLine;
import org.emap.logs.row.Ecef;
import org.emap.logs.row.Row;
import org.emap.logs.row.Sexagesimal;
import org.emap.logs.row.Tally;

/** What the {@code %} lines of an RTKLIB solution have said so far; its defaults before that. */
final class RtklibHeader {
  private static final Pattern TITLES =
      Pattern.compile("^%\\s*(GPST|UTC|JST)\\W+(latitude\\(.|x-ecef|e-baseline)");
  private static final Pattern BETWEEN_TITLES = Pattern.compile("[^\\w()/'\"-]+");

  /** Metres: no latitude is this large, and no Earth-centred position has every part smaller. */
  private static final double BEYOND_DEGREES = 1e6;

  private final Tally tally;
  private final Row base = new Row();
  private String scale = "GPST";
  private Frame frame = Frame.DEGREES;
  private List<String> titles = List.of();

  /** How positions are written. */
  enum Frame {
    DEGREES("latitude and longitude"),
    SEXAGESIMAL("degrees, minutes and seconds"),
    ECEF("ECEF"),
    BASELINE("east, north and up from the base");

    private final String label;

    Frame(String label) {
      this.label = label;
    }
  }

  RtklibHeader(Tally tally) {
    this.tally = tally;
  }

  /** Whether a line is the row of titles. */
  static boolean isTitles(String line) {
    return line.startsWith("%") && TITLES.matcher(line).find();
  }

  /** Takes in a line that begins with {@code %}. */
  void read(TextLine line) {
    String text = line.text();
    Matcher start = TITLES.matcher(text);
    if (start.find()) {
      scale = start.group(1);
      frame =
          switch (start.group(2)) {
            case "x-ecef" -> Frame.ECEF;
            case "e-baseline" -> Frame.BASELINE;
            default -> text.contains("latitude(d'") ? Frame.SEXAGESIMAL : Frame.DEGREES;
          };
      titles = List.of(BETWEEN_TITLES.split(text.substring(start.start(2)), -1));
      if (frame == Frame.BASELINE && !base.hasPosition()) {
        throw tally.refusal(
            line.number(),
            "positions are relative to a base that no '% ref pos' line gives; write the solution"
                + " as latitude and longitude");
      }
    } else if (text.startsWith("% ref pos")) {
      readBase(text.substring(text.indexOf(':') + 1).replaceAll("[^-\\d.]+", " ").strip());
    } else if (text.contains("height=Tokyo")) {
      throw tally.refusal(line.number(), "positions are in the Tokyo datum; write them in WGS84");
    } else if (text.contains("/geodetic")) {
      tally.warn("its heights are above the geoid, not the ellipsoid");
    }
  }

  private void readBase(String numbers) {
    String[] words = numbers.split(" ", -1);
    NumberParser parser = new NumberParser();
    base.dropPosition();
    if (words.length == 7) {
      base.lat = Sexagesimal.parse(String.join(" ", words[0], words[1], words[2]), 'N', 'S');
      base.lon = Sexagesimal.parse(String.join(" ", words[3], words[4], words[5]), 'E', 'W');
      base.height = parser.parse(words[6]);
    } else if (words.length == 3) {
      base.lat = parser.parse(words[0]);
      base.lon = parser.parse(words[1]);
      base.height = parser.parse(words[2]);
      if (isEcef(base.lat, base.lon, base.height)) {
        new Ecef(base.lat, base.lon, base.height).locate(base);
      }
    }
    if (base.lat == 0 && base.lon == 0) {
      base.dropPosition();
    }
  }

  static boolean isEcef(double a, double b, double c) {
    return Math.abs(a) + Math.abs(b) + Math.abs(c) > BEYOND_DEGREES;
  }

  /** GPST, UTC or JST. */
  String scale() {
    return scale;
  }

  Frame frame() {
    return frame;
  }

  /** The position of the base station. */
  Row base() {
    return base;
  }

  boolean hasTitles() {
    return !titles.isEmpty();
  }

  /** How many columns after Q the one with this title is; negative if there is none. */
  int afterQuality(String title) {
    return titles.contains(title) ? titles.indexOf(title) - titles.indexOf("Q") : -1;
  }

  String describe() {
    return scale + ", " + frame.label;
  }
}
