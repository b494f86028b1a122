package org.emap.builder.export;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** A lane as a reader of the exported file sees it. */
final class WrittenLane {
  final String name;

  /** In the map's plane and in the driving direction. */
  final List<Coordinate> centreline;

  final List<WrittenLane> next = new ArrayList<>();

  /** Lanes that a car may change to. */
  final List<WrittenLane> left = new ArrayList<>();

  final List<WrittenLane> right = new ArrayList<>();

  WrittenLane(String name, List<Coordinate> centreline) {
    this.name = name;
    this.centreline = centreline;
  }

  Coordinate first() {
    return centreline.get(0);
  }

  Coordinate last() {
    return centreline.get(centreline.size() - 1);
  }

  double length() {
    double length = 0;
    for (int i = 1; i < centreline.size(); i++) {
      length += centreline.get(i).distance(centreline.get(i - 1));
    }
    return length;
  }

  /** The vertices, and enough points between them for none to be more than a step apart. */
  List<Coordinate> samples(double step) {
    List<Coordinate> samples = new ArrayList<>(List.of(first()));
    for (int i = 1; i < centreline.size(); i++) {
      Coordinate a = centreline.get(i - 1);
      Coordinate b = centreline.get(i);
      int parts = (int) Math.ceil(a.distance(b) / step);
      for (int k = 1; k <= parts; k++) {
        double t = (double) k / parts;
        samples.add(
            new Coordinate(
                a.x + t * (b.x - a.x),
                a.y + t * (b.y - a.y),
                a.getZ() + t * (b.getZ() - a.getZ())));
      }
    }
    return samples;
  }

  @Override
  public String toString() {
    return name + " at " + Math.round(first().x) + " " + Math.round(first().y);
  }
}
