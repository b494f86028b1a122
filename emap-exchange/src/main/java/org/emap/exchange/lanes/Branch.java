package org.emap.exchange.lanes;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.emap.format.internal.Side;

/** A lane from one fork, merge or open end to the next, and the places where it is cut. */
public final class Branch {
  private final LanePath path;

  /** By station; always holds 0 and the length. */
  final NavigableMap<Double, Joint> cuts = new TreeMap<>();

  /** By start station; filled when the cutting is over. */
  final NavigableMap<Double, Piece> pieces = new TreeMap<>();

  private final NavigableMap<Double, SharedBorder> leftBorders = new TreeMap<>();
  private final NavigableMap<Double, SharedBorder> rightBorders = new TreeMap<>();

  Branch(LanePath path, Joint start, Joint end) {
    this.path = path;
    cuts.put(0.0, start);
    cuts.put(path.length(), end);
  }

  /** Its centreline. */
  public LanePath path() {
    return path;
  }

  /** Where it starts. */
  public Joint start() {
    return jointAt(0);
  }

  /** Where it ends. */
  public Joint end() {
    return jointAt(path.length());
  }

  /** The stations of the cuts so far, rising from 0 to the length. */
  public List<Double> cuts() {
    return List.copyOf(cuts.keySet());
  }

  /** The piece at a station, once the cutting is over. */
  public Piece pieceAt(double station) {
    return Objects.requireNonNull(pieces.floorEntry(Math.max(0, station))).getValue();
  }

  /**
   * The shared borders along one side, by their first station on this branch. They do not overlap.
   */
  NavigableMap<Double, SharedBorder> borders(Side side) {
    return side == Side.LEFT ? leftBorders : rightBorders;
  }

  /** The joint at a station, which is cut there if it was not. */
  Joint jointAt(double station) {
    return cuts.computeIfAbsent(station, unused -> new Joint());
  }

  /** The station of the cut nearest to a station. */
  double nearestCut(double station) {
    Map.Entry<Double, Joint> before = cuts.floorEntry(station);
    Map.Entry<Double, Joint> after = cuts.ceilingEntry(station);
    if (before == null || after == null) {
      return before == null ? 0 : path.length();
    }
    return station - before.getKey() <= after.getKey() - station ? before.getKey() : after.getKey();
  }
}
