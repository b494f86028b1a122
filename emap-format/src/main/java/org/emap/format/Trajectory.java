package org.emap.format;

import java.util.Arrays;
import java.util.Objects;

/**
 * The positions of one drive in order: a survey, or the truth of a test. Immutable, and held in
 * columns of at most 41 bytes a point. Only the position is required; an absent value is NaN.
 * Points are numbered from 0, and any other number is an {@link IndexOutOfBoundsException}.
 */
public final class Trajectory {
  private static final FixQuality[] QUALITIES = FixQuality.values();

  private final String name;
  private final double[] time;
  private final double[] lat;
  private final double[] lon;
  private final float[] height;
  private final float[] heading;
  private final float[] sigma;
  private final byte[] quality;
  private final int[] line;

  private Trajectory(Builder from) {
    name = from.name;
    time = Arrays.copyOf(from.time, from.size);
    lat = Arrays.copyOf(from.lat, from.size);
    lon = Arrays.copyOf(from.lon, from.size);
    height = unlessAbsent(from.height, from.size);
    heading = unlessAbsent(from.heading, from.size);
    sigma = unlessAbsent(from.sigma, from.size);
    quality = Arrays.copyOf(from.quality, from.size);
    line = Arrays.copyOf(from.line, from.size);
  }

  private static float[] unlessAbsent(float[] column, int size) {
    for (int i = 0; i < size; i++) {
      if (!Float.isNaN(column[i])) {
        return Arrays.copyOf(column, size);
      }
    }
    return new float[0];
  }

  /** Starts a trajectory that messages will call by this name, usually that of its file. */
  public static Builder builder(String name) {
    return new Builder(name);
  }

  /** What messages call it. */
  public String name() {
    return name;
  }

  /** The number of points. */
  public int size() {
    return lat.length;
  }

  /** Seconds. */
  public double time(int point) {
    return time[point];
  }

  /** WGS 84 degrees. */
  public double lat(int point) {
    return lat[point];
  }

  /** WGS 84 degrees. */
  public double lon(int point) {
    return lon[point];
  }

  /** Metres, in single precision: under a millimetre on any road. */
  public double height(int point) {
    return optional(height, point);
  }

  /** The vehicle's nose in degrees clockwise from true north, in single precision. */
  public double heading(int point) {
    return optional(heading, point);
  }

  /** The claimed 1σ per axis in metres, in single precision. */
  public double sigma(int point) {
    return optional(sigma, point);
  }

  /** How the position was found. */
  public FixQuality quality(int point) {
    return QUALITIES[quality[point]];
  }

  /** The line or record of the source that the point came from, counted from 1. */
  public int line(int point) {
    return line[point];
  }

  private double optional(float[] column, int point) {
    Objects.checkIndex(point, size());
    return column.length == 0 ? Double.NaN : column[point];
  }

  /** Collects points: {@link #add} one, then say more about it if more is known. */
  public static final class Builder {
    private final String name;
    private int size;
    private double[] time = {};
    private double[] lat = {};
    private double[] lon = {};
    private float[] height = {};
    private float[] heading = {};
    private float[] sigma = {};
    private byte[] quality = {};
    private int[] line = {};

    private Builder(String name) {
      this.name = name;
    }

    /**
     * Appends a point in the units of {@link Trajectory}; an {@link IllegalArgumentException}
     * unless the latitude is within ±90 and the longitude within ±180.
     */
    public Builder add(double time, double lat, double lon, double height, double heading) {
      if (!(Math.abs(lat) <= 90 && Math.abs(lon) <= 180)) {
        throw new IllegalArgumentException(lat + ", " + lon + " is not a position");
      }
      if (size == line.length) {
        grow(Math.max(64, size + size / 2));
      }
      this.time[size] = time;
      this.lat[size] = lat;
      this.lon[size] = lon;
      this.height[size] = (float) height;
      this.heading[size] = (float) heading;
      size++;
      return fix(FixQuality.UNKNOWN, Double.NaN).line(size);
    }

    /**
     * Sets the quality and the claimed 1σ of the last point; an {@link IllegalStateException}
     * before the first.
     */
    @SuppressWarnings("EnumOrdinal") // one byte a point, and never stored
    public Builder fix(FixQuality quality, double sigma) {
      this.quality[last()] = (byte) quality.ordinal();
      this.sigma[last()] = (float) sigma;
      return this;
    }

    /**
     * Sets the source line of the last point, which is otherwise the point's number; an {@link
     * IllegalStateException} before the first.
     */
    public Builder line(int line) {
      this.line[last()] = line;
      return this;
    }

    /** The number of points so far. */
    public int size() {
      return size;
    }

    /** The trajectory of the points so far. */
    public Trajectory build() {
      return new Trajectory(this);
    }

    private int last() {
      if (size == 0) {
        throw new IllegalStateException("add a point before saying more about it");
      }
      return size - 1;
    }

    private void grow(int capacity) {
      time = Arrays.copyOf(time, capacity);
      lat = Arrays.copyOf(lat, capacity);
      lon = Arrays.copyOf(lon, capacity);
      height = Arrays.copyOf(height, capacity);
      heading = Arrays.copyOf(heading, capacity);
      sigma = Arrays.copyOf(sigma, capacity);
      quality = Arrays.copyOf(quality, capacity);
      line = Arrays.copyOf(line, capacity);
    }
  }
}
