package org.emap.logs.receiver;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.List;
import org.emap.format.FixQuality;
import org.emap.logs.row.BadRecord;
import org.emap.logs.row.GpsTime;
import org.emap.logs.row.Reading;
import org.emap.logs.row.Row;
import org.emap.logs.row.TimeText;

/** u-blox UBX. A frame is two marks, a class, an id, a length, the payload and a Fletcher sum. */
final class UbxReader extends FrameReader {
  static final int NAV_PVT = 0x0107;
  static final int NAV_HPPOSLLH = 0x0114;
  static final int HNR_PVT = 0x2800;
  static final int ESF_MEAS = 0x1002;
  private static final int NAV_TIMEGPS = 0x0120;

  private static final int HEADER = 6;
  private static final int NAVIGATION = 0;
  private static final int HIGH_RATE = 1;

  /** The types of fix. */
  private static final int DEAD_RECKONING = 1;

  private static final int COMBINED = 4;

  private final UbxSensors sensors;

  UbxReader(InputStream bytes, Reading reading) {
    super(bytes, UbxReader::measure, List.of("NAV-PVT", "HNR-PVT"), reading);
    sensors = new UbxSensors(solutions, reading);
    reading.recognise("u-blox UBX", "");
    reading.explainEmptiness(
        "no NAV-PVT, NAV-HPPOSLLH or HNR-PVT message reports a fix; if it holds raw measurements,"
            + " solve them with RTKLIB");
  }

  /** False if these bytes, given as a character each, cannot hold a frame. */
  static boolean mayBeIn(String bytes) {
    return bytes.contains("\u00b5b");
  }

  static int measure(Frames frames) throws IOException {
    if (frames.at(0) != 0xb5 || frames.at(1) != 0x62) {
      return 0;
    }
    int length = HEADER + (frames.at(4) | frames.at(5) << 8) + 2;
    if (frames.at(5) < 0 || !frames.has(length)) {
      return Frames.DAMAGED;
    }
    int a = 0;
    int b = 0;
    for (int i = 2; i < length - 2; i++) {
      a += frames.at(i);
      b += a;
    }
    return (a & 0xff) == frames.at(length - 2) && (b & 0xff) == frames.at(length - 1)
        ? length
        : Frames.DAMAGED;
  }

  /** The class and the id. */
  static int typeOf(ByteBuffer frame) {
    return (frame.get(2) & 0xff) << 8 | (frame.get(3) & 0xff);
  }

  @Override
  void read(ByteBuffer frame, long number) throws BadRecord {
    ByteBuffer body =
        frame.slice(HEADER, frame.limit() - HEADER - 2).order(ByteOrder.LITTLE_ENDIAN);
    // An empty message is the host asking for one.
    switch (body.hasRemaining() ? typeOf(frame) : 0) {
      case NAV_PVT -> readNavigation(body, number);
      case NAV_HPPOSLLH -> readPrecise(body, number);
      case HNR_PVT -> readHighRate(body, number);
      case ESF_MEAS -> sensors.read(body, number);
      case NAV_TIMEGPS -> {
        if ((body.get(11) & 3) == 3) {
          solutions.date(GpsTime.toUtc(body.getShort(8), body.getInt(0) / 1e3));
        }
      }
      default -> reading.passOver("UBX " + HexFormat.of().toHexDigits((short) typeOf(frame)), 1);
    }
  }

  private void readNavigation(ByteBuffer body, long number) throws BadRecord {
    Row row = rowAt(body.getInt(0) / 1e3, number);
    int flags = body.get(21);
    readPosition(body, 24, row);
    row.sigma = Integer.toUnsignedLong(body.getInt(40)) / 1e3;
    // The first version of the message ends before the vehicle's heading.
    boolean whole = body.limit() > 84;
    readMotion(body, 60, 64, whole && (flags & 0x20) != 0 ? 84 : -1, row);
    row.quality =
        switch (flags >> 6 & 3) {
          case 1 -> FixQuality.FLOAT;
          case 2 -> FixQuality.FIXED;
          default -> (flags & 2) != 0 ? FixQuality.DIFFERENTIAL : FixQuality.SINGLE;
        };
    boolean invalid = (body.get(78) & 1) != 0;
    add(NAVIGATION, body, invalid ? 0 : body.get(20), flags, row);
  }

  private void readHighRate(ByteBuffer body, long number) throws BadRecord {
    Row row = rowAt(body.getInt(0) / 1e3, number);
    int flags = body.get(17);
    readPosition(body, 20, row);
    readMotion(body, 36, 44, (flags & 0x10) != 0 ? 48 : -1, row);
    row.sigma = Integer.toUnsignedLong(body.getInt(52)) / 1e3;
    add(HIGH_RATE, body, body.get(16), flags, row);
  }

  private void add(int source, ByteBuffer body, int fixType, int flags, Row row) {
    boolean fix = fixType > DEAD_RECKONING && fixType <= COMBINED && (flags & 1) != 0;
    if (!fix && fixType != DEAD_RECKONING) {
      solutions.addNoFix(source, row.time, row.line);
      return;
    }
    row.quality = fix ? row.quality : FixQuality.DEAD_RECKONING;
    sensors.solved(row.time, fix ? row.speed : Double.NaN);
    solutions.add(source, row, false);
    // The date only chooses the week: seconds of the week are exact before the leap seconds are
    // known.
    double midnight = TimeText.midnight(body.getShort(4), body.get(6), body.get(7));
    if ((body.get(11) & 1) != 0 && !Double.isNaN(midnight)) {
      solutions.date(midnight);
    }
  }

  private void readPrecise(ByteBuffer body, long number) throws BadRecord {
    Row row = rowAt(body.getInt(4) / 1e3, number);
    readPosition(body, 8, row);
    row.lon += body.get(24) / 1e9;
    row.lat += body.get(25) / 1e9;
    row.height += body.get(26) / 1e4;
    row.sigma = Integer.toUnsignedLong(body.getInt(28)) / 1e4;
    if ((body.get(3) & 1) != 0) {
      reading.tally().noFix(number, "NAV-HPPOSLLH reports no fix");
    } else {
      sensors.solved(row.time, Double.NaN);
      solutions.add(NAVIGATION, row, true);
    }
  }

  private static void readPosition(ByteBuffer body, int at, Row row) {
    row.lon = body.getInt(at) / 1e7;
    row.lat = body.getInt(at + 4) / 1e7;
    row.height = body.getInt(at + 8) / 1e3;
  }

  /** The offset of the vehicle's heading is negative if there is none. */
  private static void readMotion(ByteBuffer body, int speed, int course, int heading, Row row) {
    row.speed = body.getInt(speed) / 1e3;
    if (heading >= 0 || row.speed > MOVING) {
      row.heading = body.getInt(heading >= 0 ? heading : course) / 1e5;
    }
  }

  @Override
  void end() {
    sensors.end();
  }
}
