package org.emap.builder.clean;

import java.util.List;
import org.emap.format.MapPlane;
import org.emap.format.Point;
import org.emap.format.Trajectory;
import org.emap.format.internal.StationedLine;

/**
 * Where the antenna is on the car, in metres from the middle of the rear axle.
 *
 * @param ahead towards the nose
 * @param left towards the car's left
 */
public record Antenna(double ahead, double left) {
  /** Metres either side of a point that give the direction of travel, so that noise does not. */
  private static final double BASE = 1.5;

  /**
   * A heading whose mean cosine to the motion is under this is a filler, or another instrument's.
   */
  private static final double AGREEMENT = 0.9;

  /**
   * Moves a drive's points from the antenna to the axle. Those between stretches move with the
   * last.
   */
  void remove(Trajectory source, Drive drive, List<Stretch> stretches, MapPlane plane) {
    if (ahead == 0 && left == 0) {
      return;
    }
    List<double[]> headings =
        stretches.stream().map(each -> headings(source, each, plane)).toList();
    int next = 0;
    for (int s = 0; s < stretches.size(); s++) {
      Stretch stretch = stretches.get(s);
      for (int i = 0; i < stretch.size(); i++) {
        boolean last = s + 1 == stretches.size() && i + 1 == stretch.size();
        double cos = Math.cos(headings.get(s)[i]);
        double sin = Math.sin(headings.get(s)[i]);
        for (int end = last ? drive.size() : stretch.point(i) + 1; next < end; next++) {
          drive.move(next, left * sin - ahead * cos, -left * cos - ahead * sin);
        }
      }
    }
  }

  /** Radians from the x axis in which the nose points: as logged, or else from the path. */
  private double[] headings(Trajectory source, Stretch stretch, MapPlane plane) {
    StationedLine path = stretch.asDriven();
    double[] course = new double[stretch.size()];
    double[] logged = new double[stretch.size()];
    double agreement = 0;
    int count = 0;
    for (int i = 0; i < course.length; i++) {
      // In a bend the nose points as the antenna moved when it was where the axle is now.
      double at = Math.max(0, Math.min(path.length(), path.station(i) - ahead));
      int edge = path.edgeAt(at);
      double base = Math.max(BASE, (path.station(edge + 1) - path.station(edge)) / 2);
      Point from = path.pointAt(Math.max(0, at - base));
      Point to = path.pointAt(Math.min(path.length(), at + base));
      course[i] = Math.atan2(to.y() - from.y(), to.x() - from.x());
      logged[i] = plane.toTau(stretch.x(i), stretch.y(i), source.heading(stretch.point(i)));
      if (!Double.isNaN(logged[i])) {
        agreement += Math.cos(logged[i] - course[i]);
        count++;
      }
    }
    boolean reverses = stretch.touches(Stretch.Break.REVERSAL);
    if ((reverses ? Math.abs(agreement) : agreement) > AGREEMENT * count) {
      for (int i = 0; i < course.length; i++) {
        course[i] = Double.isNaN(logged[i]) ? course[i] + (agreement < 0 ? Math.PI : 0) : logged[i];
      }
    }
    return course;
  }
}
