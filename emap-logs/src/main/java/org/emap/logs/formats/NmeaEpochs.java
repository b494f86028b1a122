package org.emap.logs.formats;

import java.io.IOException;
import java.util.EnumSet;
import java.util.Set;
import org.emap.format.FixQuality;
import org.emap.logs.formats.NmeaSentences.SentenceType;
import org.emap.logs.io.Cells;
import org.emap.logs.io.Lines;
import org.emap.logs.io.NumberParser;
import org.emap.logs.row.Angles;
import org.emap.logs.row.BadRecord;
import org.emap.logs.row.Qualities;
import org.emap.logs.row.Reading;
import org.emap.logs.row.Row;
import org.emap.logs.row.TimeText;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the sentences of one instant into a row, timed as by {@link NmeaCalendar#advanceTo}. An
 * epoch ends when the next begins; on a live stream, as soon as it has every kind of sentence that
 * earlier epochs had.
 */
final class NmeaEpochs {
  private static final double KNOT = 1852.0 / 3600;

  /** Seconds for which a GST holds, since it often comes less often than the fixes. */
  private static final double SIGMA_LIFE = 0.999;

  /** Seconds by which an RMC may trail a GGA, being late or without decimals; it gives the date. */
  private static final double RMC_LAG = 1.5;

  private final NmeaSentences sentences;
  private final NmeaCalendar calendar;
  private final Reading reading;
  private final Cells fields;
  private final NumberParser parser = new NumberParser();
  private final Set<SentenceType> present = EnumSet.noneOf(SentenceType.class);
  private final Set<SentenceType> usual = EnumSet.noneOf(SentenceType.class);
  private final Row errors = new Row();
  private @Nullable Row open;
  private @Nullable Row finished;
  private double timeOfDay = Double.NaN;
  private double midnight = Double.NaN;
  private boolean datedByRmc;

  NmeaEpochs(Lines lines, NmeaCalendar calendar, Reading reading) {
    sentences = new NmeaSentences(lines, reading.tally());
    fields = sentences.fields();
    this.calendar = calendar;
    this.reading = reading;
  }

  /** Null at the end. */
  @Nullable Row next() throws IOException {
    finished = null;
    while (finished == null) {
      if (reading.isLive() && open != null && !usual.isEmpty() && present.containsAll(usual)) {
        finish();
        break;
      }
      SentenceType type = sentences.next();
      if (type == null) {
        finish();
        break;
      }
      try {
        read(type);
      } catch (BadRecord fault) {
        reading.tally().skip(sentences.line(), fault);
      }
    }
    return finished;
  }

  private void read(SentenceType type) throws BadRecord {
    switch (type) {
      case GGA -> readFix(type, number(6) > 0, Qualities.ofGga((int) number(6)), 11);
      case GNS -> {
        // A letter for each satellite system, N where it gives no fix.
        String modes = fields.text(6).replace("N", "");
        boolean wanted =
            !modes.isEmpty() && !usual.contains(SentenceType.GGA) && !present.contains(type);
        readFix(type, wanted, Qualities.ofMode(wanted ? modes.charAt(0) : 'N'), 10);
      }
      case RMC -> readRmc();
      case GST -> readGst();
      case ZDA -> {
        present.add(type);
        double day = TimeText.midnight((int) number(4), (int) number(3), (int) number(2));
        if (!datedByRmc && !fields.isEmpty(4)) {
          calendar.date(time(), day);
        }
      }
      case HDT, THS -> {
        present.add(type);
        double heading = fields.initial(2) == 'V' ? Double.NaN : number(1);
        if (open != null && !Double.isNaN(heading)) {
          open.heading = heading;
        }
      }
    }
  }

  private void readFix(SentenceType type, boolean valid, FixQuality quality, int separationField)
      throws BadRecord {
    if (!valid || fields.isEmpty(2)) {
      return;
    }
    double lat = angle(2, 'N', 'S');
    double lon = angle(4, 'E', 'W');
    double height = number(9) + (fields.isEmpty(separationField) ? 0 : number(separationField));
    Row row = epochAt(time());
    if (!present.add(type)) {
      if (row != null && (row.lat != lat || row.lon != lon)) {
        throw new BadRecord("the time repeats");
      }
    } else if (row != null) {
      row.lat = lat;
      row.lon = lon;
      row.height = height;
      row.quality = quality;
      row.line = sentences.line();
    }
  }

  private void readRmc() throws BadRecord {
    // The date of a receiver without a fix is whatever it woke up with.
    if (fields.initial(2) != 'A' || fields.isEmpty(3)) {
      return;
    }
    double lat = angle(3, 'N', 'S');
    double lon = angle(5, 'E', 'W');
    double speed = number(7) * KNOT;
    double course = number(8);
    int date = (int) number(9);
    double day = TimeText.midnight(date % 100, date / 100 % 100, date / 10_000);
    double lag = timeOfDay - time();
    if (lag > 0 && lag <= RMC_LAG && present.contains(SentenceType.GGA)) {
      calendar.date(time(), day);
      return;
    }
    Row row = epochAt(time());
    if (!present.add(SentenceType.RMC) || row == null) {
      return;
    }
    if (!row.hasPosition()) {
      row.lat = lat;
      row.lon = lon;
      row.quality = Qualities.ofMode(fields.initial(12));
    }
    row.speed = speed;
    row.heading = Double.isNaN(row.heading) ? course : row.heading;
    midnight = day;
  }

  private void readGst() throws BadRecord {
    errors.setSigma(number(6), number(7));
    errors.time = time();
    present.add(SentenceType.GST);
    if (open != null && errors.time == timeOfDay) {
      open.sigma = errors.sigma;
    }
  }

  /** The row of this time; null if it has already been passed on. */
  private @Nullable Row epochAt(double time) {
    if (time != timeOfDay) {
      finish();
      usual.addAll(Double.isNaN(timeOfDay) ? Set.of() : present);
      present.clear();
      timeOfDay = time;
      midnight = Double.NaN;
      open = new Row();
      open.line = sentences.line();
      double age = time - errors.time;
      open.sigma = age >= 0 && age < SIGMA_LIFE ? errors.sigma : Double.NaN;
    }
    return open;
  }

  private void finish() {
    if (open != null) {
      datedByRmc |= !Double.isNaN(midnight);
      calendar.date(timeOfDay, midnight);
      open.time = calendar.advanceTo(timeOfDay);
      finished = open;
      open = null;
    }
  }

  private double time() throws BadRecord {
    double seconds = TimeText.unpack(number(1));
    if (Double.isNaN(seconds) && !fields.isEmpty(1)) {
      throw new BadRecord("the time of day is not valid", fields.text(1));
    }
    return seconds;
  }

  private double angle(int field, char positive, char negative) throws BadRecord {
    char side = fields.initial(field + 1);
    double packed = number(field);
    if (!(packed >= 0) || (side != positive && side != negative)) {
      throw new BadRecord("a coordinate is not valid", fields.text(field));
    }
    return Angles.unpack(side == positive ? packed : -packed);
  }

  /** NaN also for the "nan" and "0.0M" of odd receivers, which do not spoil a checksummed fix. */
  private double number(int field) {
    return fields.number(field, parser);
  }
}
