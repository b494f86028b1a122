package org.emap.format;

/**
 * A directed link from the segment that holds it.
 *
 * @param kind where the neighbour lies
 * @param target the neighbour's id
 * @param from first station of the holder beside the neighbour, to the millimetre; 0 if in front
 * @param to last such station; 0 if in front
 */
public record Link(LinkKind kind, int target, double from, double to) {
  /**
   * Rounds the range; an {@link IllegalArgumentException} if that of a side link is negative, NaN
   * or runs backwards.
   */
  public Link {
    from = kind == LinkKind.FRONT ? 0 : Millimetres.round(from);
    to = kind == LinkKind.FRONT ? 0 : Millimetres.round(to);
    if (from < 0 || to < from) {
      throw new IllegalArgumentException("a link cannot hold from " + from + " to " + to + " m");
    }
  }

  /** A link to the segment that follows. */
  public static Link front(int target) {
    return new Link(LinkKind.FRONT, target, 0, 0);
  }
}
