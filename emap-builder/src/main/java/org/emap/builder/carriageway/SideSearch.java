package org.emap.builder.carriageway;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.emap.format.Point;
import org.emap.format.internal.Levels;
import org.emap.format.internal.Side;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Casts a ray to each side from every probe, and follows the strands that the rays meet. The cost
 * is linear in lane length. Safe to share between threads.
 */
final class SideSearch {
  /** Edges in one entry of the index at most, and probes that one look-up serves. */
  private static final int BLOCK = 32;

  /**
   * An entry ends where its lane has turned by 25 degrees. If any edge of it is loosely parallel to
   * a probe's lane, all then lead the same way, and the ray meets the entry once.
   */
  private static final double STRAIGHT_COSINE = Math.cos(Math.toRadians(25));

  private final List<Probes> strands;
  private final STRtree index = new STRtree();

  /** The edges of a strand between two probes. */
  private record Block(int strand, Probes probes, int first, int last) {}

  SideSearch(List<Probes> strands) {
    this.strands = strands;
    for (int strand = 0; strand < strands.size(); strand++) {
      Probes probes = strands.get(strand);
      for (int first = 0; first < probes.size() - 1; ) {
        int last = endOfStraight(probes, first);
        Envelope reach = probes.box(first, last);
        reach.expandBy(NeighbourRule.LOOSE_MAX);
        index.insert(reach, new Block(strand, probes, first, last));
        first = last;
      }
    }
    index.build();
  }

  private static int endOfStraight(Probes probes, int first) {
    double dx = probes.x(first + 1) - probes.x(first);
    double dy = probes.y(first + 1) - probes.y(first);
    int last = first + 1;
    for (; last < Math.min(first + BLOCK, probes.size() - 1); last++) {
      double ex = probes.x(last + 1) - probes.x(last);
      double ey = probes.y(last + 1) - probes.y(last);
      if (dx * ex + dy * ey
          <= STRAIGHT_COSINE * Math.sqrt((dx * dx + dy * dy) * (ex * ex + ey * ey))) {
        break;
      }
    }
    return last;
  }

  /** Everything that runs loosely beside a strand, in the order in which it comes into sight. */
  List<Sighting> from(int strand) {
    Probes probes = strands.get(strand);
    List<Sighting> all = new ArrayList<>();
    List<Sighting> open = new ArrayList<>();
    for (int first = 0; first < probes.size(); first += BLOCK) {
      int last = Math.min(first + BLOCK, probes.size()) - 1;
      int start = first;
      open.removeIf(sighting -> sighting.isOverAt(start));
      List<Block> blocks = new ArrayList<>();
      index.query(probes.box(first, last), item -> blocks.add((Block) item));
      blocks.sort(Comparator.comparingInt(Block::strand).thenComparingInt(Block::first));
      for (int probe = first; probe <= last; probe++) {
        Ray ray = new Ray(probes, probe, open, all);
        for (Block block : blocks) {
          ray.castAt(block);
        }
      }
    }
    return all;
  }

  /** The line through one probe, square to its lane. */
  private static final class Ray {
    private final Probes own;
    private final int probe;
    private final double x;
    private final double y;
    private final Point forward;
    private final List<Sighting> open;
    private final List<Sighting> all;

    Ray(Probes own, int probe, List<Sighting> open, List<Sighting> all) {
      this.own = own;
      this.probe = probe;
      this.open = open;
      this.all = all;
      x = own.x(probe);
      y = own.y(probe);
      forward = own.direction(probe);
    }

    void castAt(Block block) {
      Probes other = block.probes;
      boolean onIt = other == own && probe >= block.first && probe <= block.last;

      double start = ahead(other, block.first);
      double end = ahead(other, block.last);
      if (onIt || !(start * end <= 0) || start == end) {
        return;
      }
      int edges = block.last - block.first;
      int edge = block.first + Math.min(edges - 1, (int) (edges * start / (start - end)));
      double sense = Math.signum(end - start);
      while (sense * ahead(other, edge) > 0) {
        edge--;
      }
      while (sense * ahead(other, edge + 1) < 0) {
        edge++;
      }
      double before = ahead(other, edge);
      meet(block, edge, before / (before - ahead(other, edge + 1)));
    }

    private double ahead(Probes other, int at) {
      return (other.x(at) - x) * forward.x() + (other.y(at) - y) * forward.y();
    }

    private void meet(Block block, int edge, double share) {
      Probes other = block.probes;
      double dx = other.x(edge + 1) - other.x(edge);
      double dy = other.y(edge + 1) - other.y(edge);
      double left =
          (other.y(edge) + share * dy - y) * forward.x()
              - (other.x(edge) + share * dx - x) * forward.y();
      double gap = Math.abs(left);
      double cosine = (dx * forward.x() + dy * forward.y()) / Math.sqrt(dx * dx + dy * dy);
      if (NeighbourRule.isLoose(gap, cosine) && Levels.same(own.z(probe), other.z(edge))) {
        double station = (edge + share) * other.step;
        sighting(block.strand, left > 0 ? Side.LEFT : Side.RIGHT, cosine < 0, station)
            .add(probe, station, gap, NeighbourRule.isClear(gap, cosine));
      }
    }

    private Sighting sighting(int strand, Side side, boolean oncoming, double station) {
      for (Sighting sighting : open) {
        if (sighting.goesOnWith(probe, strand, side, oncoming, station)) {
          return sighting;
        }
      }
      Sighting sighting = new Sighting(strand, side, oncoming, probe, own.step);
      open.add(sighting);
      all.add(sighting);
      return sighting;
    }
  }
}
