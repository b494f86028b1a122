package org.emap.builder.cut;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.emap.builder.carriageway.Adjacency;
import org.emap.builder.carriageway.Carriageways;
import org.emap.builder.network.LaneNetwork;
import org.emap.format.internal.Side;
import org.emap.format.internal.Strand;

/**
 * The cross sections at which two lanes of one direction start or stop being neighbours. Each goes
 * square across all lanes of that direction, and moves onto a joint nearby rather than leave a
 * sliver.
 */
final class LaneCountChanges {
  /** Metres: a car's length. A shorter piece has no place of its own, and fits badly. */
  private static final double MIN_PIECE = 4;

  private final Carriageways carriageways;

  /** For each strand, the stations of its joints and of the cuts so far. */
  private final List<NavigableSet<Double>> joints = new ArrayList<>();

  private final List<List<Double>> cuts = new ArrayList<>();

  private record StrandStation(int strand, double station) {}

  private LaneCountChanges(LaneNetwork network, List<List<Double>> given) {
    carriageways = Carriageways.of(network);
    given.forEach(stations -> cuts.add(new ArrayList<>(stations)));
    for (Strand strand : carriageways.strands()) {
      NavigableSet<Double> stations = new TreeSet<>(List.of(strand.length()));
      for (int k = 0; k < strand.size(); k++) {
        stations.add(strand.joint(k));
        for (double station : given.get(strand.piece(k))) {
          stations.add(strand.joint(k) + station);
        }
      }
      joints.add(stations);
    }
  }

  /** For each lane, the rising stations in metres at which to cut it, with those that are given. */
  static List<List<Double>> of(LaneNetwork network, List<List<Double>> given) {
    return new LaneCountChanges(network, given).find();
  }

  private List<List<Double>> find() {
    for (int strand = 0; strand < joints.size(); strand++) {
      List<Double> changes = new ArrayList<>();
      for (Side side : Side.values()) {
        for (Adjacency stretch : carriageways.beside(strand, side)) {
          if (!stretch.oncoming() && stretch.leads(strand)) {
            changes.add(stretch.from());
            changes.add(stretch.to());
          }
        }
      }
      // By station, not by side, so that a mirror image is cut alike.
      Collections.sort(changes);
      for (double station : changes) {
        cutAcross(new StrandStation(strand, station));
      }
    }
    cuts.forEach(Collections::sort);
    return cuts;
  }

  private void cutAcross(StrandStation change) {
    List<StrandStation> section = section(change);
    StrandStation anchor = Collections.min(section, Comparator.comparingDouble(this::toJoint));
    if (toJoint(anchor) < MIN_PIECE) {
      section = section(new StrandStation(anchor.strand, nearestJoint(anchor)));
    }
    for (StrandStation spot : section) {
      Strand strand = carriageways.strands().get(spot.strand);
      if (toJoint(spot) >= MIN_PIECE && spot.station > 0 && spot.station < strand.length()) {
        int k = strand.pieceAt(spot.station);
        joints.get(spot.strand).add(spot.station);
        cuts.get(strand.piece(k)).add(spot.station - strand.joint(k));
      }
    }
  }

  /** The spots abreast of one, on the lanes that are of its carriageway there or close by. */
  private List<StrandStation> section(StrandStation origin) {
    List<StrandStation> section = new ArrayList<>(List.of(origin));
    for (Side side : Side.values()) {
      StrandStation spot = origin;
      for (int count = 0; count < Carriageways.MAX_LANES_A_SIDE; count++) {
        double at = spot.station;
        Adjacency next =
            carriageways.beside(spot.strand, side, at - MIN_PIECE, at + MIN_PIECE).stream()
                .filter(stretch -> !stretch.oncoming())
                .min(Comparator.comparingDouble(s -> Math.max(s.from() - at, at - s.to())))
                .orElse(null);
        if (next == null) {
          break;
        }
        spot = new StrandStation(next.other(), next.toOther().applyAsDouble(at));
        section.add(spot);
      }
    }
    return section;
  }

  private double toJoint(StrandStation spot) {
    return Math.abs(nearestJoint(spot) - spot.station);
  }

  private double nearestJoint(StrandStation spot) {
    NavigableSet<Double> stations = joints.get(spot.strand);
    double before = Objects.requireNonNullElse(stations.floor(spot.station), stations.first());
    double after = Objects.requireNonNullElse(stations.ceiling(spot.station), stations.last());
    return spot.station - before <= after - spot.station ? before : after;
  }
}
