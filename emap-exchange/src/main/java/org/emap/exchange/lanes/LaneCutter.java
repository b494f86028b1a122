package org.emap.exchange.lanes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.emap.format.Emap;
import org.emap.format.internal.Side;

/**
 * Cuts a map's lanes into pieces so that neighbours begin and end together: a cut in one lane runs
 * on across every lane that shares a border with it, oncoming ones too. Cuts within a metre of each
 * other become one, slightly skew.
 *
 * <p>Front links are kept exactly. A side link is kept wherever it holds for more than 1.5 m and
 * does not overlap a longer one on the same side.
 */
public final class LaneCutter {
  private final List<Branch> branches;
  private final List<SharedBorder> borders = new ArrayList<>();

  private record Cut(Branch branch, double station) {}

  /** Makes the cuts that the links of the map need. */
  public LaneCutter(Emap map, SharingRule rule) {
    Branches chained = new Branches(map);
    branches = chained.all();
    for (AdjacentLanes.LaneSide run : AdjacentLanes.find(map, chained)) {
      borders.addAll(SharedBorders.lay(run, rule));
    }
    for (Branch branch : branches) {
      branch.cuts().forEach(station -> spread(new Cut(branch, station)));
    }
  }

  /** Every branch, in an order fixed by the ids of the segments. */
  public List<Branch> branches() {
    return branches;
  }

  /** Adds a cut, unless there is one within {@code slack} metres. */
  public void cut(Branch branch, double station, double slack) {
    if (station > 0
        && station < branch.path().length()
        && Math.abs(branch.nearestCut(station) - station) > slack) {
      branch.jointAt(station);
      spread(new Cut(branch, station));
    }
  }

  /** Ends the cutting, and returns the pieces branch by branch. To be called once. */
  public List<Piece> finish() {
    List<Piece> pieces = new ArrayList<>();
    for (Branch branch : branches) {
      List<Double> cuts = branch.cuts();
      for (int i = 1; i < cuts.size(); i++) {
        double from = cuts.get(i - 1);
        double to = cuts.get(i);
        Piece piece = new Piece(branch, from, to, branch.jointAt(from), branch.jointAt(to));
        piece.start().outgoing.add(piece);
        piece.end().incoming.add(piece);
        branch.pieces.put(from, piece);
        pieces.add(piece);
      }
    }
    borders.forEach(LaneCutter::pairPieces);
    return pieces;
  }

  private static void pairPieces(SharedBorder border) {
    AdjacentLanes.LaneSide own = border.laneSide();
    Map.Entry<Double, Double> before = null;
    for (Map.Entry<Double, Double> tie : border.ties().entrySet()) {
      if (before != null) {
        Piece here = own.branch().pieceAt(before.getKey());
        Piece there = own.other().branch().pieceAt(Math.min(before.getValue(), tie.getValue()));
        here.neighbours.put(own.side(), new Piece.Neighbour(there, own.other().side()));
        there.neighbours.put(own.other().side(), new Piece.Neighbour(here, own.side()));
      }
      before = tie;
    }
  }

  /** Gives a cut a partner across each shared border that it lies in, and so on outwards. */
  private static void spread(Cut first) {
    Deque<Cut> open = new ArrayDeque<>(List.of(first));
    while (!open.isEmpty()) {
      Cut cut = open.pop();
      for (Side towards : Side.values()) {
        Map.Entry<Double, SharedBorder> entry =
            cut.branch().borders(towards).floorEntry(cut.station());
        if (entry == null) {
          continue;
        }
        SharedBorder border = entry.getValue();
        if (cut.station() < border.ties().lastKey() && !border.ties().containsKey(cut.station())) {
          double partner = partner(border, cut.station());
          border.tie(cut.station(), partner);
          open.push(new Cut(border.laneSide().other().branch(), partner));
        }
      }
    }
  }

  /**
   * The station across a shared border to tie to: always between the partners of the ties on either
   * side.
   */
  private static double partner(SharedBorder border, double station) {
    Range room =
        Range.between(
            Objects.requireNonNull(border.ties().lowerEntry(station)).getValue(),
            Objects.requireNonNull(border.ties().higherEntry(station)).getValue());
    double abreast = border.laneSide().across(station);
    double existing = border.laneSide().other().branch().nearestCut(abreast);
    if (Math.abs(existing - abreast) <= SharedBorders.SNAP
        && existing > room.from()
        && existing < room.to()) {
      return existing;
    }
    // Beside a skew tie, the point abreast may lie outside the gap or leave only a sliver of it.
    double margin = Math.min(SharedBorders.SNAP / 2, room.length() / 3);
    return Math.max(room.from() + margin, Math.min(room.to() - margin, abreast));
  }
}
