package org.emap.logs.nmea;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.emap.logs.io.Lines;
import org.emap.logs.nmea.NmeaSentences.SentenceType;
import org.emap.logs.row.BadRecord;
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
  /** Seconds for which a GST holds, since it often comes less often than the fixes. */
  private static final double SIGMA_LIFE = 0.999;

  /** Seconds between a fix and a PASHR, which has its own rate, for the heading to be the fix's. */
  private static final double ATTITUDE_LIFE = 0.06;

  /** Seconds by which an RMC may trail a GGA, being late or without decimals; it gives the date. */
  private static final double RMC_LAG = 1.5;

  /** Degrees within which two sentences give the same position: four decimals of a minute. */
  private static final double SAME_PLACE = 2e-6;

  /** The sentences with a position, the one that says most about it first. */
  private static final List<SentenceType> FIXES =
      List.of(SentenceType.GGA, SentenceType.GNS, SentenceType.RMC, SentenceType.GLL);

  private final NmeaSentences sentences;
  private final NmeaCalendar calendar;
  private final Reading reading;
  private final NmeaFields fields;
  private final Set<SentenceType> present = EnumSet.noneOf(SentenceType.class);
  private final Set<SentenceType> usual = EnumSet.noneOf(SentenceType.class);
  private final UntimedSentence headings = new UntimedSentence();
  private final UntimedSentence courses = new UntimedSentence();
  private final Row errors = new Row();
  private final Row attitude = new Row();

  /** The position of the present epoch, and that of its sentence among {@link #FIXES}. */
  private Row fix = new Row();

  private int rank;
  private boolean open;
  private @Nullable Row finished;
  private double timeOfDay = Double.NaN;
  private double midnight = Double.NaN;
  private double attitudeAge;
  private double attitudeHeading;
  private boolean datedByRmc;

  NmeaEpochs(Lines lines, NmeaCalendar calendar, Reading reading) {
    sentences = new NmeaSentences(lines, reading);
    fields = new NmeaFields(sentences.fields(), reading.tally());
    this.calendar = calendar;
    this.reading = reading;
  }

  /** Null at the end. */
  @Nullable Row next() throws IOException {
    finished = null;
    while (finished == null) {
      if (reading.isLive() && open && !usual.isEmpty() && present.containsAll(usual)) {
        finish();
        continue;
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
      case GGA, GNS, RMC, GLL -> readFix(type, fields.fix(type, sentences.line()));
      case GST -> {
        errors.setSigma(fields.number(6), fields.number(7));
        errors.time = stamp(type, fields.time(1));
        fix.sigma = errors.time == timeOfDay ? errors.sigma : fix.sigma;
      }
      case ZDA -> {
        double day =
            TimeText.midnight(
                (int) fields.number(4), (int) fields.number(3), (int) fields.number(2));
        double time = stamp(type, fields.time(1));
        calendar.checkCycle(day);
        if (!datedByRmc && fields.number(4) >= 0) {
          calendar.date(time, day);
        }
      }
      case PASHR -> {
        // The same address begins other sentences, whose first field is a word.
        if (fields.initial(3) == 'T' && fields.number(1) >= 0) {
          attitude.time = fields.time(1);
          attitude.heading = fields.number(2);
          takeAttitude();
        }
      }
      case HDT, THS ->
          untimed(
              type, headings, fields.initial(2) == 'V' ? Double.NaN : fields.number(1), Double.NaN);
      case VTG -> untimed(type, courses, fields.course(), fields.groundSpeed());
      case DTM, PGRMM -> fields.readDatum(type);
    }
  }

  private void untimed(SentenceType type, UntimedSentence kind, double heading, double speed) {
    kind.add(heading, speed);
    if (!kind.leads()) {
      present.add(type);
    }
  }

  /** Notes a sentence that has a time, and returns that time. */
  private double stamp(SentenceType type, double time) {
    present.add(type);
    headings.stamp(time, timeOfDay);
    courses.stamp(time, timeOfDay);
    return time;
  }

  private void takeAttitude() {
    double age = Math.abs(attitude.time - timeOfDay);
    if (age < attitudeAge && !Double.isNaN(attitude.heading)) {
      attitudeAge = age;
      attitudeHeading = attitude.heading;
    }
  }

  private void readFix(SentenceType type, Row said) throws BadRecord {
    boolean main = type == SentenceType.GGA || type == SentenceType.GNS;
    boolean hasMain = present.contains(SentenceType.GGA) || present.contains(SentenceType.GNS);
    double day = type == SentenceType.RMC && said.hasPosition() ? fields.date() : Double.NaN;
    double lag = timeOfDay - said.time;
    if (!main && hasMain && ((lag > 0 && lag <= RMC_LAG) || (lag != 0 && !said.hasPosition()))) {
      calendar.date(said.time, day);
      reading.passOver(type + " out of step with the fixes", 1);
      return;
    }
    // An RMC without decimals may also come before the GGA of its instant.
    if (main
        && !hasMain
        && open
        && lag < 0
        && lag > -1
        && timeOfDay % 1 == 0
        && fields.hadWholeTime()
        && isHere(said)) {
      timeOfDay = said.time;
    }
    if (said.time != timeOfDay) {
      begin(said);
    }
    boolean again = present.contains(type);
    stamp(type, said.time);
    if (again && said.hasPosition() && rank <= FIXES.indexOf(type)) {
      // GNS is repeated for each satellite system, and an RMC may lack the decimals of its time.
      if (isHere(said) || type == SentenceType.GNS || rank < FIXES.indexOf(type)) {
        reading.passOver("repeated " + type, 1);
        return;
      }
      throw new BadRecord("the time repeats");
    }
    if (open && said.hasPosition()) {
      boolean better = FIXES.indexOf(type) < rank;
      fix = better ? said.fillFrom(fix) : fix.fillFrom(said);
      rank = Math.min(rank, FIXES.indexOf(type));
      midnight = Double.isNaN(day) ? midnight : day;
    }
  }

  private boolean isHere(Row said) {
    return Math.abs(said.lat - fix.lat) < SAME_PLACE && Math.abs(said.lon - fix.lon) < SAME_PLACE;
  }

  private void begin(Row next) {
    headings.settle(fix, next);
    courses.settle(fix, next);
    finish();
    headings.turnOver();
    courses.turnOver();
    // The first epoch may be a part of one, and so is not taken for the usual.
    usual.addAll(Double.isNaN(timeOfDay) ? Set.of() : present);
    usual.removeAll(headings.leads() ? Set.of(SentenceType.HDT, SentenceType.THS) : Set.of());
    usual.removeAll(courses.leads() ? Set.of(SentenceType.VTG) : Set.of());
    present.clear();
    timeOfDay = next.time;
    midnight = Double.NaN;
    open = true;
    rank = FIXES.size();
    fix = new Row();
    fix.line = sentences.line();
    double age = timeOfDay - errors.time;
    fix.sigma = age >= 0 && age < SIGMA_LIFE ? errors.sigma : Double.NaN;
    attitudeAge = ATTITUDE_LIFE;
    attitudeHeading = Double.NaN;
    takeAttitude();
  }

  private void finish() {
    if (open && !fix.hasPosition()) {
      reading.tally().noFix(fix.line, "the receiver reports no fix");
    } else if (open) {
      datedByRmc |= !Double.isNaN(midnight);
      calendar.date(timeOfDay, midnight);
      Row row = new Row();
      row.line = fix.line;
      row.time = calendar.advanceTo(timeOfDay);
      // Where the nose points goes before where the vehicle goes.
      row.heading = attitudeHeading;
      finished = row.fillFrom(headings.reading()).fillFrom(fix).fillFrom(courses.reading());
    }
    open = false;
  }
}
