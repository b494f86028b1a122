package org.emap.builder.cut;

import java.util.List;
import org.emap.builder.network.LaneNetwork;
import org.emap.format.Point;

/**
 * Cuts lanes so that number and count of lanes are the same all along each piece (the paper's
 * Section III, where an operator does it). The pieces of a lane take its place in the network, in
 * driving order, and share their end vertices exactly.
 */
public final class CrossSections {
  private CrossSections() {}

  /** Cuts at the user's lines, and across the carriageway wherever a lane joins or leaves it. */
  public static LaneNetwork cut(LaneNetwork network, List<List<Point>> userCuts) {
    return LaneSplitter.split(network, stations(network, userCuts));
  }

  /** For each lane, the rising stations in metres at which {@link #cut} cuts it. */
  public static List<List<Double>> stations(LaneNetwork network, List<List<Point>> userCuts) {
    return LaneCountChanges.of(network, new Crossings(userCuts).stations(network));
  }

  /** Cuts only where these lines of the map's plane cross a lane, on whatever level. */
  public static LaneNetwork cutAt(LaneNetwork network, List<List<Point>> userCuts) {
    return LaneSplitter.split(network, new Crossings(userCuts).stations(network));
  }

  /** The number of these lines that cross no lane, which their author will want to know. */
  public static int countIdle(LaneNetwork network, List<List<Point>> userCuts) {
    return new Crossings(userCuts).countIdle(network);
  }
}
