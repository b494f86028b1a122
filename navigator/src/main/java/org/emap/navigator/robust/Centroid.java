package org.emap.navigator.robust;

/** The weighted mean of some components. */
final class Centroid {
  double weight;
  private double x;
  private double y;
  private double cos;
  private double sin;
  private double speed;

  void add(Component component, double share) {
    weight += share;
    x += share * component.x;
    y += share * component.y;
    cos += share * component.cos;
    sin += share * component.sin;
    speed += share * component.speed;
  }

  double x() {
    return x / weight;
  }

  double y() {
    return y / weight;
  }

  double speed() {
    return speed / weight;
  }

  double heading() {
    return Math.atan2(sin, cos);
  }
}
