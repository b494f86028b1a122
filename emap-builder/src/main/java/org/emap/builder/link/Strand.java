package org.emap.builder.link;

import java.util.Arrays;

/**
 * Pieces of lane that follow one another, measured as one line. Adjacency is judged on strands, so
 * that it does not depend on where a lane happens to be cut. Stations are metres from the start of
 * the first piece.
 */
public final class Strand {
  private final int[] pieces;
  private final double[] joints;
  private final boolean closed;

  Strand(int[] pieces, double[] lengthOfAnyPiece, boolean closed) {
    this.pieces = pieces;
    this.closed = closed;
    joints = new double[pieces.length + 1];
    for (int k = 0; k < pieces.length; k++) {
      joints[k + 1] = joints[k] + lengthOfAnyPiece[pieces[k]];
    }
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
    int found = Arrays.binarySearch(joints, station);
    return Math.max(0, Math.min(pieces.length - 1, found >= 0 ? found : -found - 2));
  }

  /** The station of the joint or end nearest to a station. */
  public double nearestJoint(double station) {
    int k = pieceAt(station);
    return station - joints[k] <= joints[k + 1] - station ? joints[k] : joints[k + 1];
  }

  /** Whether the last piece leads into the first, so that the ends are no real ends. */
  boolean isClosed() {
    return closed;
  }
}
