package org.emap.format.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.emap.format.Emap;
import org.emap.format.LinkKind;
import org.emap.format.Segment;

/**
 * Pieces of lane that follow one another, measured as one line in metres from the start of the
 * first.
 */
public final class Strand {
  private final int[] pieces;
  private final double[] joints;
  private final boolean closed;

  private Strand(int[] pieces, double[] lengthOfAnyPiece, boolean closed) {
    this.pieces = pieces;
    this.closed = closed;
    joints = new double[pieces.length + 1];
    for (int k = 0; k < pieces.length; k++) {
      joints[k + 1] = joints[k] + lengthOfAnyPiece[pieces[k]];
    }
  }

  /**
   * Strands that hold each piece once: the open ones by their first piece, then the rings.
   *
   * @param next for each piece, the one that carries on its strand, or -1; none may occur twice
   * @param lengths of the pieces, metres
   */
  public static List<Strand> chain(int[] next, double[] lengths) {
    boolean[] follows = new boolean[next.length];
    Arrays.stream(next).filter(piece -> piece >= 0).forEach(piece -> follows[piece] = true);
    List<Strand> strands = new ArrayList<>();
    boolean[] taken = new boolean[next.length];
    // What no open strand takes lies on a ring.
    for (boolean closed : new boolean[] {false, true}) {
      for (int first = 0; first < next.length; first++) {
        if (!taken[first] && follows[first] == closed) {
          IntStream.Builder pieces = IntStream.builder();
          for (int piece = first; piece >= 0 && !taken[piece]; piece = next[piece]) {
            taken[piece] = true;
            pieces.add(piece);
          }
          strands.add(new Strand(pieces.build().toArray(), lengths, closed));
        }
      }
    }
    return strands;
  }

  /**
   * A map's lanes from one fork, merge or open end to the next. Pieces are places in {@link
   * Emap#segments}, and a ring begins at its lowest id.
   */
  public static List<Strand> unbranched(Emap map) {
    int[] next = new int[map.segments().size()];
    for (int i = 0; i < next.length; i++) {
      Segment segment = map.segments().get(i);
      int[] front = segment.neighbours(LinkKind.FRONT);
      boolean plain =
          front.length == 1
              && Arrays.stream(map.predecessors(front[0])).allMatch(id -> id == segment.id());
      next[i] = plain ? map.indexOf(front[0]) : -1;
    }
    return chain(next, map.segments().stream().mapToDouble(Segment::length).toArray());
  }

  /** Its pieces in driving order, taken from the list that the strands were made from. */
  public <T> List<T> of(List<T> all) {
    return Arrays.stream(pieces).mapToObj(all::get).toList();
  }

  /** The number of pieces. */
  public int size() {
    return pieces.length;
  }

  /** The place of the k-th piece in the list that the strands were made from. */
  public int piece(int k) {
    return pieces[k];
  }

  /** The station at which the k-th piece starts; for {@code k = size()}, the length. */
  public double joint(int k) {
    return joints[k];
  }

  /** Metres. */
  public double length() {
    return joints[pieces.length];
  }

  /** Which piece, counted along the strand, holds a station; the first or last beyond the ends. */
  public int pieceAt(double station) {
    return StationedLine.intervalAt(joints, station);
  }

  /** The station of the joint or end nearest to a station. */
  public double nearestJoint(double station) {
    int k = pieceAt(station);
    return station - joints[k] <= joints[k + 1] - station ? joints[k] : joints[k + 1];
  }

  /** Whether the last piece leads into the first, so that the ends are no real ends. */
  public boolean isClosed() {
    return closed;
  }
}
