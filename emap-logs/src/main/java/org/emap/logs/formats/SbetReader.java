package org.emap.logs.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import org.emap.logs.io.NotALog;
import org.emap.logs.row.Clock;
import org.emap.logs.row.Reading;
import org.emap.logs.row.Row;
import org.emap.logs.row.RowSource;
import org.emap.logs.row.Tally;

/** Applanix SBET: no header, then records of 17 little-endian doubles, with angles in radians. */
final class SbetReader implements RowSource {
  static final int RECORD_BYTES = 17 * Double.BYTES;

  /** Time, latitude and longitude: enough to tell that text is not SBET. */
  static final int SIGNATURE_BYTES = 3 * Double.BYTES;

  private static final int TIME = 0;
  private static final int LAT = 1;
  private static final int LON = 2;
  private static final int HEIGHT = 3;
  private static final int VELOCITY_X = 4;
  private static final int VELOCITY_Y = 5;
  private static final int PLATFORM_HEADING = 9;
  private static final int WANDER = 10;
  private static final int RATE_Z = 16;

  /** Radians, or 6 mm. Text and noise read as doubles are nearly always tiny or huge. */
  private static final double LEAST_ANGLE = 1e-9;

  /** Radians, or 60 km, between successive records. */
  private static final double LONGEST_STEP = 0.01;

  /** Metres of height between successive records. */
  private static final double HIGHEST_STEP = 1000;

  /** Seconds between the records of any such file. */
  private static final double SHORTEST_INTERVAL = 1e-4;

  private static final double LONGEST_INTERVAL = 60;

  /** Numbers in a record of the accuracy file, and of the widest file that is looked for. */
  private static final int ACCURACY_WIDTH = 10;

  private static final int WIDEST = 40;
  private static final int RECORDS_SEARCHED = 100;
  private static final int RECORDS_A_READ = 512;

  private final InputStream source;
  private final Tally tally;
  private final byte[] buffer = new byte[RECORDS_A_READ * RECORD_BYTES];
  private final ByteBuffer records = littleEndian(buffer).limit(0);
  private long count;

  SbetReader(InputStream source, Reading reading) {
    this.source = source;
    tally = reading.tally();
    tally.countRecordsNotLines();
    reading.recognise("Applanix SBET", "");
  }

  /**
   * Whether these first bytes hold successive records, or one and no more.
   *
   * @throws EmapException if they hold records of another length, which a few would pass for SBET
   */
  static boolean begins(byte[] head, String name) {
    DoubleBuffer numbers = littleEndian(head).asDoubleBuffer();
    for (int width = 2; width <= WIDEST; width++) {
      if (isClock(numbers, width)) {
        if (width * Double.BYTES == RECORD_BYTES) {
          break;
        }
        throw NotALog.refusal(
            name,
            "it has "
                + width
                + " numbers a record where an SBET has 17"
                + (width == ACCURACY_WIDTH
                    ? ", as the accuracy file (smrmsg) beside an SBET has; give the SBET"
                    : ""));
      }
    }
    if (head.length < 2 * RECORD_BYTES) {
      return head.length >= RECORD_BYTES && isPlausible(head, 0);
    }
    // Some SBETs begin with empty records.
    int end = Math.min(head.length, RECORDS_SEARCHED * RECORD_BYTES);
    for (int at = 0; at + 2 * RECORD_BYTES <= end; at += RECORD_BYTES) {
      if (isPlausible(head, at)
          && isPlausible(head, at + RECORD_BYTES)
          && step(numbers, at, LAT) < LONGEST_STEP
          && step(numbers, at, LON) < LONGEST_STEP
          && step(numbers, at, HEIGHT) < HIGHEST_STEP) {
        return true;
      }
    }
    return false;
  }

  /** Whether the first number of records of this width rises steadily, as a time does. */
  private static boolean isClock(DoubleBuffer numbers, int width) {
    int records = Math.min(numbers.limit() / width, RECORDS_SEARCHED);
    for (int i = 1; i < records; i++) {
      double step = numbers.get(i * width) - numbers.get((i - 1) * width);
      if (!(step > SHORTEST_INTERVAL && step < LONGEST_INTERVAL)) {
        return false;
      }
    }
    // An SBET with an odd record would otherwise show as one of twice the width.
    return width * Double.BYTES == RECORD_BYTES
        || (records > 2 && width * Double.BYTES % RECORD_BYTES != 0);
  }

  private static double step(DoubleBuffer numbers, int at, int field) {
    return Math.abs(
        numbers.get((at + RECORD_BYTES) / Double.BYTES + field)
            - numbers.get(at / Double.BYTES + field));
  }

  /** Whether a time and a position could be at this offset. */
  static boolean isPlausible(byte[] head, int at) {
    if (at + SIGNATURE_BYTES > head.length) {
      return false;
    }
    ByteBuffer bytes = littleEndian(head).position(at);
    double time = bytes.getDouble();
    double lat = Math.abs(bytes.getDouble());
    double lon = Math.abs(bytes.getDouble());
    return (time == 0 || (time > 1e-6 && time < 1e10))
        && (lat > LEAST_ANGLE && lat <= Math.PI / 2)
        && (lon > LEAST_ANGLE && lon <= 2 * Math.PI);
  }

  @Override
  public boolean next(Row row) throws IOException {
    while (fill()) {
      row.clear(++count);
      read(row);
      records.position(records.position() + RECORD_BYTES);
      if (Double.isFinite(row.time + row.lat + row.lon)) {
        return true;
      }
      tally.skip(count, "the time or the position is not a number");
    }
    return false;
  }

  private void read(Row row) {
    row.time = field(TIME);
    row.clock = Clock.ofBare(row.time) == Clock.UTC ? Clock.UNSTATED : Clock.GPS_WEEK;
    row.lat = Math.toDegrees(field(LAT));
    row.lon = Math.toDegrees(field(LON));
    row.height = field(HEIGHT);
    row.heading = Math.toDegrees(field(PLATFORM_HEADING) - field(WANDER)) % 360;
    double x = field(VELOCITY_X);
    double y = field(VELOCITY_Y);
    // Converters fill what they do not know with zeros, which no real sensor gives exactly.
    row.speed = x == 0 && y == 0 ? Double.NaN : Math.sqrt(x * x + y * y);
    // The body's z axis points down.
    row.yawRate = field(RATE_Z) == 0 ? Double.NaN : -field(RATE_Z);
  }

  private double field(int index) {
    return records.getDouble(records.position() + index * Double.BYTES);
  }

  private boolean fill() throws IOException {
    while (records.remaining() < RECORD_BYTES) {
      records.compact();
      int read = source.read(buffer, records.position(), records.remaining());
      records.position(records.position() + Math.max(read, 0)).flip();
      if (read < 0) {
        if (records.hasRemaining()) {
          tally.skip(count + 1, "the last record is cut off");
        }
        records.limit(0);
        return false;
      }
    }
    return true;
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
