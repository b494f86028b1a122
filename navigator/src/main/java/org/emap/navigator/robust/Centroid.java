package org.emap.navigator.robust;

/** The weighted mean of some components. */
final class Centroid {
  double weight;
  private double x;
  private double y;
  private double cos;
  private double sin;

  void add(Component component, double share) {
    weight += share;
    x += share * component.x;
    y += share * component.y;
    cos += share * component.cos;
    sin += share * component.sin;
  }

  double x() {
    return x / weight;
  }

  double y() {
    return y / weight;
  }

  double heading() {
    return Math.atan2(sin, cos);
  }
}
