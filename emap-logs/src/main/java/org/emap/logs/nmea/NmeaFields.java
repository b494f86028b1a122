package org.emap.logs.nmea;

import static org.emap.logs.row.Units.FOOT;
import static org.emap.logs.row.Units.KMH;
import static org.emap.logs.row.Units.KNOT;

import java.util.Collections;
import java.util.List;
import org.emap.format.FixQuality;
import org.emap.logs.io.Cells;
import org.emap.logs.io.NumberParser;
import org.emap.logs.nmea.NmeaSentences.SentenceType;
import org.emap.logs.row.BadRecord;
import org.emap.logs.row.Qualities;
import org.emap.logs.row.Row;
import org.emap.logs.row.Sexagesimal;
import org.emap.logs.row.Tally;
import org.emap.logs.row.TimeText;

/** The values in the fields of the sentence at hand, in WGS 84 as far as the log tells how. */
final class NmeaFields {

  private final Cells fields;
  private final Tally tally;
  private final NumberParser parser = new NumberParser();

  /** Degrees by which the receiver's datum is north and east of WGS 84. */
  private double datumNorth;

  private double datumEast;
  private boolean wholeTime;

  NmeaFields(Cells fields, Tally tally) {
    this.fields = fields;
    this.tally = tally;
  }

  /** What a GGA, GNS, RMC or GLL says, at its time of day; without a position if it has no fix. */
  Row fix(SentenceType type, long line) throws BadRecord {
    Row row = new Row();
    row.line = line;
    int at = type == SentenceType.GLL ? 1 : type == SentenceType.RMC ? 3 : 2;
    boolean valid;
    if (type == SentenceType.GGA) {
      valid = Qualities.isGgaFix((int) number(6));
      row.quality = Qualities.ofGga((int) number(6));
    } else if (type == SentenceType.GNS) {
      // A letter for each satellite system, and the best of them made the fix.
      List<FixQuality> modes =
          fields
              .text(6)
              .chars()
              .filter(NmeaFields::isFixMode)
              .mapToObj(mode -> Qualities.ofMode((char) mode))
              .toList();
      valid = !modes.isEmpty();
      row.quality = valid ? Collections.max(modes) : row.quality;
    } else {
      char status = initial(type == SentenceType.RMC ? 2 : 6);
      char mode = initial(type == SentenceType.RMC ? 12 : 7);
      valid = (status == 'A' || status == 'D') && isFixMode(mode);
      row.quality = Qualities.ofMode(mode);
    }
    int clock = type == SentenceType.GLL ? 5 : 1;
    if (!valid || fields.isEmpty(at)) {
      row.time = TimeText.unpack(number(clock));
      return row;
    }
    row.time = time(clock);
    row.lat = angle(at, 'N', 'S') - datumNorth;
    row.lon = angle(at + 2, 'E', 'W') - datumEast;
    if (type == SentenceType.GGA) {
      row.height = height(11) * (initial(10) == 'F' || initial(10) == 'f' ? FOOT : 1);
    } else if (type == SentenceType.GNS) {
      row.height = height(10);
    } else {
      wholeTime = fields.text(clock).indexOf('.') < 0;
      row.speed = type == SentenceType.RMC ? number(7) * KNOT : Double.NaN;
      row.heading = type == SentenceType.RMC ? number(8) : Double.NaN;
    }
    return row;
  }

  /** N is no fix, and M a position that somebody typed in. */
  private static boolean isFixMode(int mode) {
    return mode != 'N' && mode != 'M';
  }

  private double height(int separationField) {
    double altitude = number(9);
    double separation = number(separationField);
    if (!Double.isNaN(altitude) && !(Math.abs(separation) > 0)) {
      tally.warn(
          "it gives no geoid separation, so its heights are likely above sea level and not above the"
              + " ellipsoid, as those of other logs are");
    }
    return Double.isNaN(separation) ? altitude : altitude + separation;
  }

  /** Whether the last RMC or GLL had no decimals in its time. */
  boolean hadWholeTime() {
    return wholeTime;
  }

  /** Unix time of the start of an RMC's day; NaN if it has none. */
  double date() {
    int date = (int) number(9);
    return TimeText.midnight(date % 100, date / 100 % 100, date / 10_000);
  }

  /** The true course of a VTG. */
  double course() {
    return initial(9) == 'N' ? Double.NaN : number(1);
  }

  /** The speed of a VTG, whose oldest form has no letters between its numbers. */
  double groundSpeed() {
    int knots = fields.size() > 5 ? 5 : 3;
    double kmh = number(knots == 5 ? 7 : 4);
    return initial(9) == 'N' ? Double.NaN : Double.isNaN(kmh) ? number(knots) * KNOT : kmh * KMH;
  }

  /** Takes in a DTM, or Garmin's PGRMM, which only names the datum. */
  void readDatum(SentenceType type) {
    String datum = fields.text(1);
    boolean ours = datum.isEmpty() || datum.equals("W84") || datum.replace(" ", "").equals("WGS84");
    boolean offset =
        !ours && type == SentenceType.DTM && Math.abs(number(3)) + Math.abs(number(5)) > 0;
    datumNorth = offset ? number(3) / (initial(4) == 'S' ? -60 : 60) : 0;
    datumEast = offset ? number(5) / (initial(6) == 'W' ? -60 : 60) : 0;
    if (!ours) {
      tally.warn(
          "the receiver was set to the datum "
              + Tally.quote(datum)
              + (offset
                  ? "; positions are moved to WGS 84 by the offsets in its DTM"
                  : ", which is read as WGS 84 and may be hundreds of metres off"));
    }
  }

  /** Seconds of the day; NaN if the field is empty. */
  double time(int field) throws BadRecord {
    double seconds = TimeText.unpack(number(field));
    if (Double.isNaN(seconds) && !fields.isEmpty(field)) {
      throw new BadRecord("the time of day is not valid", fields.text(field));
    }
    return seconds;
  }

  private double angle(int field, char positive, char negative) throws BadRecord {
    char side = initial(field + 1);
    double packed = number(field);
    if (!(packed >= 0) || (side != positive && side != negative)) {
      throw new BadRecord("a coordinate is not valid", fields.text(field));
    }
    return Sexagesimal.unpack(side == positive ? packed : -packed);
  }

  char initial(int field) {
    return fields.initial(field);
  }

  /** NaN also for the "nan" and "0.0M" of odd receivers, which do not spoil a checksummed fix. */
  double number(int field) {
    return fields.number(field, parser);
  }
}
