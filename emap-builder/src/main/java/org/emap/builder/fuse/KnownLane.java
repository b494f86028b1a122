package org.emap.builder.fuse;

import java.util.List;
import org.emap.builder.network.Centreline;

/**
 * A lane of an existing map, which stands for the drives that made it.
 *
 * @param line with vertices at most {@link #MAX_STEP} apart
 * @param front places in the list of known lanes of those that follow
 * @param fixed whether it must not move, whatever the drives say
 */
public record KnownLane(Centreline line, List<Integer> front, boolean fixed) {
  /** Metres. */
  public static final double MAX_STEP = Resampled.MAX_SPACING;
}
