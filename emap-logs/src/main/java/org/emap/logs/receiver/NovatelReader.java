package org.emap.logs.receiver;

import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.emap.format.FixQuality;
import org.emap.logs.row.BadRecord;
import org.emap.logs.row.GpsTime;
import org.emap.logs.row.Reading;
import org.emap.logs.row.Row;

/** The position logs of NovAtel OEM receivers. Each code is listed by its word and its number. */
final class NovatelReader extends FrameReader {
  /** The logs that hold a position. */
  static final Set<String> POSITIONS =
      Set.of("BESTPOS", "BESTGNSSPOS", "INSPVA", "INSPVAS", "INSPVAX");

  private static final int INERTIAL = 0;
  private static final int BEST = 1;
  private static final int SATELLITES = 2;

  private static final Set<String> COMPUTED = codes("SOL_COMPUTED 0");
  private static final Set<String> NO_POSITION = codes("NONE 0 FIXEDPOS 1");
  private static final Set<String> WGS84 = codes("WGS84 61");
  private static final Set<String> ALIGNED =
      codes("INS_HIGH_VARIANCE 2 INS_SOLUTION_GOOD 3 INS_ALIGNMENT_COMPLETE 7");
  private static final Set<String> UNAIDED = codes("INS_SOLUTION_FREE 6");

  private static final Map<FixQuality, Set<String>> QUALITIES =
      Map.of(
          FixQuality.DEAD_RECKONING, codes("NONE 0 PROPAGATED 19"),
          FixQuality.SINGLE, codes("FIXEDHEIGHT 2 SINGLE 16 INS_PSRSP 53"),
          FixQuality.DIFFERENTIAL, codes("PSRDIFF 17 WAAS 18 SBAS INS_SBAS 52 INS_PSRDIFF 54"),
          FixQuality.FLOAT,
              codes(
                  "L1_FLOAT 32 IONOFREE_FLOAT 33 NARROW_FLOAT 34 INS_RTKFLOAT 55 PPP_CONVERGING 68 PPP 69 INS_PPP_CONVERGING 73 INS_PPP 74 PPP_BASIC_CONVERGING 77 PPP_BASIC 78 INS_PPP_BASIC_CONVERGING 79 INS_PPP_BASIC 80"),
          FixQuality.FIXED,
              codes("L1_INT 48 WIDE_INT 49 NARROW_INT 50 RTK_DIRECT_INS 51 INS_RTKFIXED 56"));

  NovatelReader(InputStream bytes, Reading reading) {
    super(bytes, NovatelMessage::measure, List.of("INSPVA", "BESTPOS", "BESTGNSSPOS"), reading);
    reading.recognise("NovAtel", "");
    reading.explainEmptiness(
        "no BESTPOS, INSPVA or INSPVAX log reports a fix; if it holds raw measurements, solve them"
            + " with Inertial Explorer or RTKLIB");
  }

  private static Set<String> codes(String words) {
    return Set.of(words.split(" "));
  }

  @Override
  void read(ByteBuffer frame, long number) throws BadRecord {
    NovatelMessage log = new NovatelMessage(frame);
    if (!POSITIONS.contains(log.name()) && !log.name().equals("BESTVEL")) {
      reading.passOver(log.name(), 1);
      return;
    }
    if (!(log.week() > 0 && log.week() <= GpsTime.LAST_WEEK)) {
      reading.tally().noFix(number, "the receiver does not know the time yet");
      return;
    }
    Row row = rowAt(log.seconds(), number);
    switch (log.name()) {
      case "BESTPOS" -> readPosition(BEST, log, row);
      case "BESTGNSSPOS" -> readPosition(SATELLITES, log, row);
      case "BESTVEL" -> readVelocity(log, row);
      case "INSPVAX" -> readExtended(log, row);
      default -> readInertial(log, number);
    }
    solutions.date(GpsTime.toUtc(log.week(), log.seconds()));
  }

  private void readPosition(int source, NovatelMessage log, Row row) throws BadRecord {
    String status = log.code();
    String type = log.code();
    if (!COMPUTED.contains(status) || NO_POSITION.contains(type)) {
      solutions.addNoFix(source, row.time, row.line);
      return;
    }
    row.quality = qualityOf(type);
    readPlace(log, row);
    row.height += log.float32();
    if (!WGS84.contains(log.code())) {
      reading.tally().warn("the receiver was set to another datum, which is read as WGS 84");
    }
    row.setSigma(log.float32(), log.float32());
    solutions.add(source, row, false);
  }

  private void readVelocity(NovatelMessage log, Row row) throws BadRecord {
    if (COMPUTED.contains(log.code()) && !NO_POSITION.contains(log.code())) {
      log.float32(); // latency
      log.float32(); // age of the corrections
      row.speed = log.float64();
      row.heading = row.speed > MOVING ? log.float64() : Double.NaN;
      solutions.add(BEST, row, false);
    }
  }

  /** Unlike that of the other logs, its height is above the ellipsoid already. */
  private void readInertial(NovatelMessage log, long number) throws BadRecord {
    log.code(); // the week again
    Row row = rowAt(log.float64(), number);
    readPlace(log, row);
    readMotion(log, row);
    addInertial(log.code(), row, false);
  }

  private void readExtended(NovatelMessage log, Row row) throws BadRecord {
    String status = log.code();
    row.quality = qualityOf(log.code());
    readPlace(log, row);
    row.height += log.float32();
    readMotion(log, row);
    row.setSigma(log.float32(), log.float32());
    addInertial(status, row, true);
  }

  private void addInertial(String status, Row row, boolean extended) {
    if (ALIGNED.contains(status) || UNAIDED.contains(status)) {
      row.quality = UNAIDED.contains(status) ? FixQuality.DEAD_RECKONING : row.quality;
      solutions.add(INERTIAL, row, extended);
    } else {
      solutions.addNoFix(INERTIAL, row.time, row.line);
    }
  }

  private static void readPlace(NovatelMessage log, Row row) throws BadRecord {
    row.lat = log.float64();
    row.lon = log.float64();
    row.height = log.float64();
  }

  private static void readMotion(NovatelMessage log, Row row) throws BadRecord {
    row.speed = StrictMath.hypot(log.float64(), log.float64());
    log.float64(); // upward velocity
    log.float64(); // roll
    log.float64(); // pitch
    row.heading = log.float64();
  }

  private static FixQuality qualityOf(String type) {
    for (Map.Entry<FixQuality, Set<String>> quality : QUALITIES.entrySet()) {
      if (quality.getValue().contains(type)) {
        return quality.getKey();
      }
    }
    return FixQuality.UNKNOWN;
  }
}
