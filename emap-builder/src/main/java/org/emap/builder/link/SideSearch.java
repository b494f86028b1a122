package org.emap.builder.link;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.emap.format.Point;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Casts a ray to each side from every probe, and follows the strands that the rays meet. The cost
 * is linear in lane length. Safe to share between threads.
 */
final class SideSearch {
  /** Edges in one entry of the index: one look-up then serves that many probes. */
  private static final int BLOCK = 16;

  private final List<Probes> strands;
  private final STRtree index = new STRtree();

  /** The edges of a strand between two probes, and the box that rays reach them from. */
  private record Block(int strand, int first, int last, Envelope reach) {}

  SideSearch(List<Probes> strands) {
    this.strands = strands;
    for (int strand = 0; strand < strands.size(); strand++) {
      Probes probes = strands.get(strand);
      for (int first = 0; first < probes.size() - 1; first += BLOCK) {
        int last = Math.min(first + BLOCK, probes.size() - 1);
        Envelope reach = probes.box(first, last);
        reach.expandBy(NeighbourRule.LOOSE_MAX);
        index.insert(reach, new Block(strand, first, last, reach));
      }
    }
    index.build();
  }

  /** Everything that runs loosely beside a strand, in the order in which it comes into sight. */
  List<Sighting> from(int strand) {
    Probes probes = strands.get(strand);
    List<Sighting> all = new ArrayList<>();
    List<Sighting> open = new ArrayList<>();
    for (int first = 0; first < probes.size(); first += BLOCK) {
      int last = Math.min(first + BLOCK, probes.size()) - 1;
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
  private final class Ray {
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
      open.removeIf(sighting -> sighting.isOverAt(probe));
    }

    void castAt(Block block) {
      if (!block.reach.intersects(x, y)) {
        return;
      }
      Probes other = strands.get(block.strand);
      double before = ahead(other, block.first);
      for (int edge = block.first; edge < block.last; edge++) {
        double after = ahead(other, edge + 1);
        if (before * after <= 0 && before != after) {
          meet(block.strand, edge, before / (before - after));
        }
        before = after;
      }
    }

    private double ahead(Probes other, int at) {
      return (other.x(at) - x) * forward.x() + (other.y(at) - y) * forward.y();
    }

    private void meet(int strand, int edge, double share) {
      Probes other = strands.get(strand);
      double dx = other.x(edge + 1) - other.x(edge);
      double dy = other.y(edge + 1) - other.y(edge);
      double left =
          (other.y(edge) + share * dy - y) * forward.x()
              - (other.x(edge) + share * dx - x) * forward.y();
      double gap = Math.abs(left);
      double cosine = (dx * forward.x() + dy * forward.y()) / Math.sqrt(dx * dx + dy * dy);
      if (NeighbourRule.isLoose(gap, cosine)
          && NeighbourRule.sameLevel(own.z(probe), other.z(edge))) {
        double station = (edge + share) * other.step();
        sighting(strand, left > 0 ? Side.LEFT : Side.RIGHT, cosine < 0, station)
            .add(probe, station, gap, NeighbourRule.isClear(gap, cosine));
      }
    }

    private Sighting sighting(int strand, Side side, boolean oncoming, double station) {
      for (Sighting sighting : open) {
        if (sighting.goesOnWith(probe, strand, side, oncoming, station)) {
          return sighting;
        }
      }
      Sighting sighting = new Sighting(strand, side, oncoming, probe, own.step());
      open.add(sighting);
      all.add(sighting);
      return sighting;
    }
  }
}
