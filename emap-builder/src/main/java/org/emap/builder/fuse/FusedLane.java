package org.emap.builder.fuse;

import java.util.List;
import org.emap.builder.network.Centreline;

/**
 * A new lane, or what has become of some of a known one.
 *
 * @param front places in the list of fused lanes of those that follow
 * @param known the place of the known lane in its list, or {@link #NEW}
 * @param from the vertex of the known lane that the line starts at
 * @param moved whether the line is new, or differs from the known lane
 */
public record FusedLane(Centreline line, List<Integer> front, int known, int from, boolean moved) {
  /** In place of a known lane. */
  public static final int NEW = -1;
}
