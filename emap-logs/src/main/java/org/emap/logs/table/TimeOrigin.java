package org.emap.logs.table;

import org.emap.logs.row.GpsTime;
import org.jspecify.annotations.Nullable;

/** The instants from which loggers count their seconds. Only a date beside a count tells which. */
enum TimeOrigin {
  UNIX("seconds since 1970", 0),
  GPS("GPS seconds since 1980", GpsTime.EPOCH),
  ADJUSTED_GPS("GPS seconds since 1980 less a billion", GpsTime.EPOCH + 1e9),
  APPLE("seconds since 2001", 978_307_200),
  Y2000("seconds since 2000", 946_684_800),
  LABVIEW("seconds since 1904", -2_082_844_800),
  NTP("seconds since 1900", -2_208_988_800.0);

  /** Seconds from the noon of a date to any instant of it, in any time zone. */
  private static final double SAME_DAY = 26 * 3600;

  final String label;
  private final double start;

  TimeOrigin(String label, double start) {
    this.label = label;
    this.start = start;
  }

  /** The origin that puts a count on the day that begins at this Unix time; null if none does. */
  static @Nullable TimeOrigin of(double seconds, double midnight) {
    for (TimeOrigin origin : values()) {
      if (Math.abs(origin.start + seconds - midnight - GpsTime.DAY / 2.0) < SAME_DAY) {
        return origin;
      }
    }
    return null;
  }

  double toUtc(double seconds) {
    if (this == UNIX) {
      return seconds;
    }
    return this == GPS || this == ADJUSTED_GPS
        ? GpsTime.toUtc(start + seconds)
        : GpsTime.rounded(start + seconds);
  }
}
