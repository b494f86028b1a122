package org.emap.navigator.robust;

/**
 * Mean and covariance of a particle's continuous state, and the few sparse Kalman operations on
 * them. A matrix library would spend most of its time on zeros. Nothing here allocates.
 */
final class Gaussian {
  /** The antenna in the plane, metres. */
  static final int X = 0;

  static final int Y = 1;

  /** Of the nose, radians anticlockwise from the x axis; not wrapped. */
  static final int HEADING = 2;

  /** Radians a second that the gyro reads too much. */
  static final int GYRO_BIAS = 3;

  /** True distance over the odometer's, less 1. */
  static final int SCALE = 4;

  /** Metres a second, forwards; it moves the particle only while there is no odometer. */
  static final int SPEED = 5;

  /** The slow part of the receiver's error, metres. */
  static final int DRIFT_X = 6;

  static final int DRIFT_Y = 7;

  /** How fast that error moves, m/s: a receiver's own filter makes it slide rather than jump. */
  static final int SLEW_X = 8;

  static final int SLEW_Y = 9;

  /** Metres that the vehicle is to the left of its lane's centre. */
  static final int WANDER = 10;

  /** Metres that the antenna is ahead of the rear axle. */
  static final int LEVER = 11;

  static final int SIZE = 12;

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
    for (int k = 0; k < SIZE; k++) {
      covariance[i * SIZE + k] *= factor;
      covariance[k * SIZE + i] *= factor;
    }
    addNoise(i, noise);
  }

  /** Adds a multiple of the error of one state to the error of another; the mean stays. */
  void couple(int target, int source, double factor) {
    for (int k = 0; k < SIZE; k++) {
      covariance[target * SIZE + k] += factor * covariance[source * SIZE + k];
    }
    for (int k = 0; k < SIZE; k++) {
      covariance[k * SIZE + target] += factor * covariance[k * SIZE + source];
    }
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
    for (int i = 0; i < SIZE; i++) {
      mean[i] += shift * v[i];
      // Rounding must treat both triangles alike, or they drift apart over hours.
      double vi = v[i];
      for (int j = 0; j < SIZE; j++) {
        covariance[i * SIZE + j] += stretch * (vi * v[j]);
      }
    }
  }

  /** Adds a multiple of one row of the covariance to {@code sum}. */
  void addRow(int i, double factor, double[] sum) {
    for (int k = 0; k < SIZE; k++) {
      sum[k] += factor * covariance[i * SIZE + k];
    }
  }

  /** Takes the moments of a mixture in which {@code other} has this share; overwrites scratch. */
  void blend(Gaussian other, double share, double[] scratch) {
    for (int i = 0; i < SIZE; i++) {
      scratch[i] = other.mean[i] - mean[i];
    }
    scratch[HEADING] = wrap(scratch[HEADING]);
    for (int k = 0; k < SIZE * SIZE; k++) {
      covariance[k] += share * (other.covariance[k] - covariance[k]);
    }
    deform(scratch, share, share * (1 - share));
  }

  /** The same angle between -π and π. */
  static double wrap(double radians) {
    return radians - 2 * Math.PI * Math.rint(radians / (2 * Math.PI));
  }

  static double square(double value) {
    return value * value;
  }

  /** Density of a centred normal distribution. */
  static double density(double value, double variance) {
    return Math.exp(-value * value / (2 * variance)) / Math.sqrt(2 * Math.PI * variance);
  }
}
