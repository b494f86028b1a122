package org.emap.logs.row;

import org.emap.format.FixQuality;
import org.emap.format.SensorSample;

/**
 * One record on its way through the reader, in the units of {@link SensorSample}; NaN is absent.
 * Mutable and reused, since a survey has millions.
 */
public final class Row {
  public double time;
  public Clock clock = Clock.UNSTATED;

  /** Whether the time was made of a GPS week, and so has the leap seconds of that week. */
  public boolean fromWeek;

  public double lat;
  public double lon;
  public double height;

  /** Degrees clockwise from true north. */
  public double heading;

  public double sigma;
  public FixQuality quality = FixQuality.UNKNOWN;
  public double speed;
  public double yawRate;

  /** Cumulative metres. */
  public double odometer;

  /** The line or record of the source, counted from 1. */
  public long line;

  /** Changes where a new drive begins, whose first point must not be joined to the last. */
  public int drive;

  /** A row with no values. */
  public Row() {
    clear(0);
  }

  /** Empties the row for the record at this line. */
  public void clear(long line) {
    this.line = line;
    drive = 0;
    time = Double.NaN;
    clock = Clock.UNSTATED;
    fromWeek = false;
    heading = Double.NaN;
    speed = Double.NaN;
    yawRate = Double.NaN;
    odometer = Double.NaN;
    dropPosition();
  }

  /** Removes the position and what describes it. */
  public void dropPosition() {
    lat = Double.NaN;
    lon = Double.NaN;
    height = Double.NaN;
    sigma = Double.NaN;
    quality = FixQuality.UNKNOWN;
  }

  /** Takes every value of another row. */
  public void set(Row other) {
    time = other.time;
    clock = other.clock;
    fromWeek = other.fromWeek;
    lat = other.lat;
    lon = other.lon;
    height = other.height;
    heading = other.heading;
    sigma = other.sigma;
    quality = other.quality;
    speed = other.speed;
    yawRate = other.yawRate;
    odometer = other.odometer;
    line = other.line;
    drive = other.drive;
  }

  /** Takes the readings of another row that this one lacks, and returns this one. */
  public Row fillFrom(Row other) {
    if (!hasPosition()) {
      lat = other.lat;
      lon = other.lon;
    }
    height = Double.isNaN(height) ? other.height : height;
    heading = Double.isNaN(heading) ? other.heading : heading;
    sigma = Double.isNaN(sigma) ? other.sigma : sigma;
    quality = quality == FixQuality.UNKNOWN ? other.quality : quality;
    speed = Double.isNaN(speed) ? other.speed : speed;
    yawRate = Double.isNaN(yawRate) ? other.yawRate : yawRate;
    return this;
  }

  /** Sets σ per axis to the root mean square of two horizontal ones. */
  public void setSigma(double north, double east) {
    sigma = Math.sqrt((north * north + east * east) / 2);
  }

  /** Whether it has a position, valid or not. */
  public boolean hasPosition() {
    return !Double.isNaN(lat) || !Double.isNaN(lon);
  }

  /** Whether it has a speed or an odometer reading. */
  public boolean hasSpeed() {
    return !Double.isNaN(speed) || !Double.isNaN(odometer);
  }

  /** Whether it has a yaw rate. */
  public boolean hasYawRate() {
    return !Double.isNaN(yawRate);
  }

  /** Whether it holds no reading of any sensor. */
  public boolean isEmpty() {
    return !hasPosition() && !hasSpeed() && !hasYawRate();
  }

  /** The values that the navigator takes. */
  public SensorSample toSample() {
    return new SensorSample(time, lat, lon, height, sigma, quality, speed, yawRate);
  }
}
