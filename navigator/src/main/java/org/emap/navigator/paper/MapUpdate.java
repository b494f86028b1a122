package org.emap.navigator.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.emap.format.Emap;
import org.emap.format.Frenet;
import org.emap.format.LinkKind;
import org.emap.format.Segment;

/** Section IV-D: a particle stays in its segment, passes to a linked one, or is in no lane. */
final class MapUpdate {
  /** Metres: the paper's HL. */
  static final double HALF_LANE = 2.25;

  /** Segments that one step may cross; fitted ones can be shorter than a step is long. */
  private static final int MAX_HOPS = 6;

  private final Emap map;
  private final UniformRandomProvider random;

  MapUpdate(Emap map, UniformRandomProvider random) {
    this.map = map;
    this.random = random;
  }

  /** Section IV-B: assigns the closest segment, and says whether the particle is in its lane. */
  boolean assign(Particle particle) {
    List<Emap.Match> near = map.near(particle.x, particle.y, HALF_LANE);
    if (!near.isEmpty()) {
      particle.place(near.get(0));
    }
    return !near.isEmpty();
  }

  /** Checks eq. 9 after a prediction, changes segment if need be, and says whether one holds. */
  boolean follow(Particle particle) {
    Segment segment = particle.segment;
    if (segment == null) {
      return false;
    }
    boolean along = particle.station >= 0 && particle.station <= segment.length();
    if (along && Math.abs(particle.offset) < HALF_LANE) {
      return true;
    }
    List<Emap.Match> found = new ArrayList<>();
    if (along) {
      LinkKind side = particle.offset > 0 ? LinkKind.LEFT : LinkKind.RIGHT;
      searchBeside(particle, segment.neighbours(side), found);
      searchBeside(particle, segment.neighbours(LinkKind.ONCOMING), found);
    } else {
      searchOnward(particle, segment, particle.station > 0, MAX_HOPS, found);
    }
    if (!found.isEmpty()) {
      // At a fork every branch holds the particle, and each must get its share.
      particle.place(found.get(random.nextInt(found.size())));
    }
    return !found.isEmpty();
  }

  private void searchBeside(Particle particle, int[] ids, List<Emap.Match> found) {
    Arrays.stream(ids)
        .mapToObj(map::segment)
        .map(other -> new Emap.Match(other, other.curve().project(particle.x, particle.y)))
        .filter(match -> match.place().distance() < HALF_LANE)
        .forEach(found::add);
  }

  private void searchOnward(
      Particle particle, Segment from, boolean forward, int hops, List<Emap.Match> found) {
    for (int id : forward ? from.neighbours(LinkKind.FRONT) : map.predecessors(from.id())) {
      Segment next = map.segment(id);
      Frenet place = next.curve().project(particle.x, particle.y);
      if (hops > 1 && place.station() == (forward ? next.length() : 0)) {
        searchOnward(particle, next, forward, hops - 1, found);
      } else if (place.distance() < HALF_LANE) {
        found.add(new Emap.Match(next, place));
      }
    }
  }
}
