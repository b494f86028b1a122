package org.emap.builder.fit;

import org.ejml.data.DMatrix4;
import org.ejml.data.DMatrix4x4;
import org.ejml.dense.fixed.CommonOps_DDF4;
import org.emap.format.Point;

/**
 * The extended Kalman filter that grows one clothoid point by point (the paper's Section III).
 *
 * <p>The estimate is the clothoid at its growing end. The error state is its offset, heading,
 * curvature and curvature rate there, in that order, each multiplied by the power of {@link #SCALE}
 * that makes it metres. A clothoid does not change, so there is no process noise.
 */
final class ClothoidFilter {
  /** Metres; a typical segment. Unscaled, the variances would span some twenty orders. */
  private static final double SCALE = 20;

  /** Prior standard deviation of the heading, radians. */
  private static final double HEADING_SIGMA = 0.05;

  /** Prior standard deviation of the curvature, 1/m: a turn at a junction. */
  private static final double CURVATURE_SIGMA = 0.1;

  /** Prior standard deviation of the rate, 1/m²: steering into that turn within 10 m. */
  private static final double RATE_SIGMA = 0.01;

  private final Cursor end;
  private final double noise;
  private final DMatrix4x4 covariance = new DMatrix4x4();
  private final DMatrix4x4 transition = new DMatrix4x4();
  private final DMatrix4x4 product = new DMatrix4x4();
  private final DMatrix4 column = new DMatrix4();

  /** A filter at the first point, for points with a lateral error of {@code sigma} metres. */
  ClothoidFilter(Point start, double heading, double sigma) {
    end = new Cursor(start, heading, 0, 0);
    noise = sigma * sigma;
    covariance.a11 = noise;
    covariance.a22 = square(HEADING_SIGMA * SCALE);
    covariance.a33 = square(CURVATURE_SIGMA * SCALE * SCALE);
    covariance.a44 = square(RATE_SIGMA * SCALE * SCALE * SCALE);
    CommonOps_DDF4.setIdentity(transition);
  }

  /** Grows the clothoid to a point, and returns the metres by which it is still to the left. */
  double grow(Point point) {
    predict(end.ahead(point));
    return update(end.left(point));
  }

  private void predict(double metres) {
    double step = metres / SCALE;
    // A curve on the inside of a bend runs ahead of the estimate, and so has turned further.
    transition.a21 = -square(end.curvature() * SCALE) * step;
    transition.a12 = step;
    transition.a23 = step;
    transition.a34 = step;
    transition.a13 = step * step / 2;
    transition.a24 = step * step / 2;
    transition.a14 = step * step * step / 6;
    end.advance(metres);
    CommonOps_DDF4.mult(transition, covariance, product);
    CommonOps_DDF4.multTransB(product, transition, covariance);
  }

  /** The measurement is the offset, so the gain is the covariance's first column, scaled. */
  private double update(double innovation) {
    CommonOps_DDF4.extractColumn(covariance, 0, column);
    double variance = column.a1 + noise;
    double weight = innovation / variance;
    end.shift(
        weight * column.a1,
        weight * column.a2 / SCALE,
        weight * column.a3 / (SCALE * SCALE),
        weight * column.a4 / (SCALE * SCALE * SCALE));
    CommonOps_DDF4.multAddOuter(1, covariance, -1 / variance, column, column, covariance);
    return weight * noise;
  }

  private static double square(double value) {
    return value * value;
  }
}
