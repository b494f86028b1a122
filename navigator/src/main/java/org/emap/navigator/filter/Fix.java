package org.emap.navigator.filter;

/**
 * A receiver's position of the antenna.
 *
 * @param x metres in the plane
 * @param y metres in the plane
 * @param height metres, in the receiver's datum; may be NaN
 * @param sigma 1σ per axis in metres, above zero: the receiver's claim, or what its quality implies
 * @param age seconds since the antenna was there
 * @param timed whether that age is beyond doubt
 * @param distanceSince metres driven in that time; NaN without an odometer, unless the age is 0
 * @param turnSince radians turned in that time; NaN without a gyro, unless the age is 0
 */
public record Fix(
    double x,
    double y,
    double height,
    double sigma,
    double age,
    boolean timed,
    double distanceSince,
    double turnSince) {}
