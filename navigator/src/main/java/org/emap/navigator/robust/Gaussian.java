package org.emap.navigator.robust;

import org.emap.format.internal.Angles;

/**
 * Mean and covariance of a hypothesis's continuous state, and the few sparse Kalman operations on
 * them. A matrix library would spend most of its time on zeros. Nothing here allocates, and the two
 * hottest loops are written out, since they are too short for the JIT compiler to do well.
 */
final class Gaussian {
  /** The antenna in the plane, metres, at the time that a fix stamped now would show. */
  static final int X = 0;

  static final int Y = 1;

  /** Of the nose, radians anticlockwise from the x axis. */
  static final int HEADING = 2;

  /** Metres a second, forwards. */
  static final int SPEED = 3;

  /** Radians a second that the gyro reads too much. */
  static final int GYRO_BIAS = 4;

  /** True distance over the odometer's, less 1. */
  static final int SCALE = 5;

  /** Metres that the antenna is ahead of the rear axle. */
  static final int LEVER = 6;

  /** Seconds by which the speed, and the yaw rate, are stamped later than the fixes. */
  static final int SPEED_LAG = 7;

  static final int GYRO_LAG = 8;

  /** The part of the receiver's error that changes from street to street, metres; y follows x. */
  static final int DRIFT = 9;

  /** The part that lasts for many minutes; y follows x. */
  static final int BIAS = 11;

  /** Metres that the vehicle is to the left of the mapped centreline. */
  static final int OFFSET = 13;

  /** Metres by which this driver keeps to the left of the surveyed line for a kilometre or so. */
  static final int HABIT = 14;

  /** {@link #deform} and {@link #addRow} are written out for this many states. */
  static final int SIZE = 15;

  final double[] mean = new double[SIZE];
  private final double[] covariance = new double[SIZE * SIZE];

  void set(Gaussian other) {
    System.arraycopy(other.mean, 0, mean, 0, SIZE);
    System.arraycopy(other.covariance, 0, covariance, 0, SIZE * SIZE);
  }

  double covariance(int i, int j) {
    return covariance[i * SIZE + j];
  }

  double variance(int i) {
    return covariance(i, i);
  }

  /** Variance of the position in the direction of a unit vector. */
  double positionVariance(double cos, double sin) {
    return cos * cos * variance(X) + 2 * cos * sin * covariance(X, Y) + sin * sin * variance(Y);
  }

  /** Covariance of the position in the direction of a unit vector with that to its left. */
  double positionCovariance(double cos, double sin) {
    return cos * sin * (variance(Y) - variance(X)) + (cos * cos - sin * sin) * covariance(X, Y);
  }

  /** Forgets one state and makes it independent of the others. */
  void reset(int i, double value, double variance) {
    decay(i, 0, variance);
    mean[i] = value;
  }

  /** One step of a Gauss-Markov process: multiplies a state and adds noise to it. */
  void decay(int i, double factor, double noise) {
    mean[i] *= factor;
    double variance = factor * factor * variance(i) + noise;
    for (int k = 0; k < SIZE; k++) {
      double value = covariance[i * SIZE + k] * factor;
      covariance[i * SIZE + k] = value;
      covariance[k * SIZE + i] = value;
    }
    covariance[i * SIZE + i] = variance;
  }

  /** Gives one state these covariances with the others, and this variance. */
  void setRow(int i, double[] row, double variance) {
    for (int k = 0; k < SIZE; k++) {
      covariance[i * SIZE + k] = row[k];
      covariance[k * SIZE + i] = row[k];
    }
    covariance[i * SIZE + i] = variance;
  }

  /** Turns the position's error, but not its mean, to the left. */
  void turnPositionError(double radians) {
    double cos = Math.cos(radians);
    double sin = Math.sin(radians);
    double xx = positionVariance(cos, -sin);
    double yy = positionVariance(sin, cos);
    double xy = positionCovariance(cos, -sin);
    for (int k = HEADING; k < SIZE; k++) {
      double x = covariance(X, k);
      double y = covariance(Y, k);
      addCovariance(X, k, cos * x - sin * y - x);
      addCovariance(Y, k, sin * x + cos * y - y);
    }
    addCovariance(X, Y, xy - covariance(X, Y));
    addNoise(X, xx - variance(X));
    addNoise(Y, yy - variance(Y));
  }

  void addNoise(int i, double variance) {
    covariance[i * SIZE + i] += variance;
  }

  /** Adds noise to the position in the direction of a unit vector. */
  void addPositionNoise(double cos, double sin, double variance) {
    addNoise(X, cos * cos * variance);
    addNoise(Y, sin * sin * variance);
    addCovariance(X, Y, cos * sin * variance);
  }

  void addCovariance(int i, int j, double value) {
    covariance[i * SIZE + j] += value;
    covariance[j * SIZE + i] += value;
  }

  /** Adds {@code shift · v} to the mean and {@code stretch · v vᵀ} to the covariance. */
  void deform(double[] v, double shift, double stretch) {
    // Both factors carry the root, so that rounding keeps the matrix symmetric over hours.
    double root = Math.sqrt(Math.abs(stretch));
    double signedRoot = Math.copySign(root, stretch);
    double v0 = root * v[0];
    double v1 = root * v[1];
    double v2 = root * v[2];
    double v3 = root * v[3];
    double v4 = root * v[4];
    double v5 = root * v[5];
    double v6 = root * v[6];
    double v7 = root * v[7];
    double v8 = root * v[8];
    double v9 = root * v[9];
    double v10 = root * v[10];
    double v11 = root * v[11];
    double v12 = root * v[12];
    double v13 = root * v[13];
    double v14 = root * v[14];
    for (int i = 0; i < SIZE; i++) {
      mean[i] += shift * v[i];
      double factor = signedRoot * v[i];
      int row = i * SIZE;
      covariance[row] += factor * v0;
      covariance[row + 1] += factor * v1;
      covariance[row + 2] += factor * v2;
      covariance[row + 3] += factor * v3;
      covariance[row + 4] += factor * v4;
      covariance[row + 5] += factor * v5;
      covariance[row + 6] += factor * v6;
      covariance[row + 7] += factor * v7;
      covariance[row + 8] += factor * v8;
      covariance[row + 9] += factor * v9;
      covariance[row + 10] += factor * v10;
      covariance[row + 11] += factor * v11;
      covariance[row + 12] += factor * v12;
      covariance[row + 13] += factor * v13;
      covariance[row + 14] += factor * v14;
    }
  }

  /** Adds a multiple of one row of the covariance to {@code sum}. */
  void addRow(int i, double factor, double[] sum) {
    int row = i * SIZE;
    sum[0] += factor * covariance[row];
    sum[1] += factor * covariance[row + 1];
    sum[2] += factor * covariance[row + 2];
    sum[3] += factor * covariance[row + 3];
    sum[4] += factor * covariance[row + 4];
    sum[5] += factor * covariance[row + 5];
    sum[6] += factor * covariance[row + 6];
    sum[7] += factor * covariance[row + 7];
    sum[8] += factor * covariance[row + 8];
    sum[9] += factor * covariance[row + 9];
    sum[10] += factor * covariance[row + 10];
    sum[11] += factor * covariance[row + 11];
    sum[12] += factor * covariance[row + 12];
    sum[13] += factor * covariance[row + 13];
    sum[14] += factor * covariance[row + 14];
  }

  /** Takes the moments of a mixture in which {@code other} has this share; overwrites scratch. */
  void blend(Gaussian other, double share, double[] scratch) {
    for (int i = 0; i < SIZE; i++) {
      scratch[i] = other.mean[i] - mean[i];
    }
    scratch[HEADING] = Angles.wrap(scratch[HEADING]);
    for (int k = 0; k < SIZE * SIZE; k++) {
      covariance[k] += share * (other.covariance[k] - covariance[k]);
    }
    deform(scratch, share, share * (1 - share));
  }

  static double square(double value) {
    return value * value;
  }

  /** Density in the plane of a Cauchy distribution with this scale, at a squared distance. */
  static double heavyTailed(double squared, double scale) {
    double spread = 1 + squared / square(scale);
    return 1 / (2 * Math.PI * square(scale) * spread * Math.sqrt(spread));
  }

  /** Density of a centred normal distribution. */
  static double density(double value, double variance) {
    return Math.exp(-value * value / (2 * variance)) / Math.sqrt(2 * Math.PI * variance);
  }
}
