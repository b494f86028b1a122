package org.emap.builder.clean;

import java.util.ArrayList;
import java.util.List;
import org.emap.builder.clean.Stretch.Break;
import org.emap.format.Trajectory;

/**
 * Tells driving from reversing and shunting. A heading that points against the motion settles it.
 * Otherwise, since a heading may be absent or only the course, gears alternate at each reversal and
 * a long stretch is forward.
 */
final class Manoeuvres {
  /** Metres. Without a heading to say so, nobody is taken to reverse further. */
  private static final double LONGEST_REVERSE = 100;

  /** Metres. A shorter forward move next to a reversal is part of parking or turning round. */
  private static final double LONGEST_SHUNT = 20;

  /** Steps of a stretch at which the heading is compared with the motion. */
  private static final int PROBES = 25;

  private Manoeuvres() {}

  /** Marks the reversing and shunting among a drive's stretches, and returns the others. */
  static List<Stretch> forward(Trajectory source, List<Stretch> stretches) {
    boolean[] backwards = againstHeading(source, stretches);
    List<Stretch> kept = new ArrayList<>();
    for (int first = 0, last = 0; first < stretches.size(); first = ++last) {
      while (last + 1 < stretches.size()
          && stretches.get(last).lastPoint() == stretches.get(last + 1).point(0)) {
        last++;
      }
      alternate(stretches, first, last, backwards);
    }
    for (int i = 0; i < stretches.size(); i++) {
      Stretch stretch = stretches.get(i);
      boolean turns = stretch.touches(Break.REVERSAL);
      if (backwards[i] || (turns && stretch.length() < LONGEST_SHUNT)) {
        stretch.points().forEach(point -> stretch.drive().mark(point, PointFate.REVERSING));
      } else {
        kept.add(stretch);
      }
    }
    for (Stretch stretch : kept) {
      stretch.drive().mark(stretch.point(0), PointFate.USED);
      stretch.drive().mark(stretch.lastPoint(), PointFate.USED);
    }
    return kept;
  }

  /** Works outwards from the longest forward stretch of a series joined by reversals. */
  private static void alternate(List<Stretch> stretches, int first, int last, boolean[] backwards) {
    int seed = first;
    for (int i = first; i <= last; i++) {
      boolean longer = stretches.get(i).length() > stretches.get(seed).length();
      seed = backwards[seed] || (longer && !backwards[i]) ? i : seed;
    }
    for (int i = seed + 1; i <= last; i++) {
      backwards[i] |= !backwards[i - 1] && stretches.get(i).length() < LONGEST_REVERSE;
    }
    for (int i = seed - 1; i >= first; i--) {
      backwards[i] |= !backwards[i + 1] && stretches.get(i).length() < LONGEST_REVERSE;
    }
  }

  private static boolean[] againstHeading(Trajectory source, List<Stretch> stretches) {
    boolean[] against = new boolean[stretches.size()];
    double balance = 0;
    for (int i = 0; i < against.length; i++) {
      Stretch stretch = stretches.get(i);
      boolean turns = stretch.touches(Break.REVERSAL);
      double agreement = agreement(source, stretch);
      against[i] = turns && agreement < -0.5;
      balance += agreement * stretch.length();
    }
    // A drive that is mostly "backwards" has its sensor mounted the other way, or a dummy heading.
    return balance > 0 ? against : new boolean[against.length];
  }

  /** The mean cosine between heading and motion; 0 where the heading is absent or always 0. */
  private static double agreement(Trajectory source, Stretch stretch) {
    double sum = 0;
    int count = 0;
    boolean given = false;
    for (int i = 1; i < stretch.size(); i += 1 + stretch.size() / PROBES) {
      double heading = source.heading(stretch.point(i));
      double course = Math.atan2(stretch.x(i) - stretch.x(i - 1), stretch.y(i) - stretch.y(i - 1));
      sum += Double.isNaN(heading) ? 0 : Math.cos(course - Math.toRadians(heading));
      given |= heading != 0;
      count++;
    }
    return given ? sum / count : 0;
  }
}
