package org.emap.exchange;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.emap.format.LinkKind;
import org.emap.format.internal.StationedLine;

/**
 * One lane as a reader finds it, before any curve is fitted.
 *
 * @param place the line or feature of the file that messages name
 * @param parts its centreline in driving direction and in the file's system, x being the easting or
 *     longitude; edges are straight, and an unknown height is NaN
 * @param widths metres at each vertex of a lane in one part; empty if its properties give the width
 */
public record PlainLane(
    int place, List<StationedLine> parts, List<Double> widths, LaneProperties properties) {
  /**
   * A lane of somebody else's map.
   *
   * @param links the ids of its neighbours; a kind that no lane of the file has is found by
   *     position
   * @throws EmapException if a segment cannot hold the attributes
   */
  public static PlainLane of(
      int place,
      String id,
      StationedLine centreline,
      double[] widths,
      Map<LinkKind, List<String>> links,
      Map<String, ?> attributes) {
    if (widths.length != 0 && widths.length != centreline.size()) {
      throw new IllegalArgumentException("a lane needs a width at each vertex, or at none");
    }
    Map<LinkKind, IdList> lists = new EnumMap<>(LinkKind.class);
    links.forEach((kind, ids) -> lists.put(kind, new IdList(List.copyOf(ids), true)));
    return new PlainLane(
        place,
        List.of(centreline),
        Arrays.stream(widths).boxed().toList(),
        new LaneProperties(
            id, null, lists, Double.NaN, false, false, null, LaneProperties.handWork(attributes)));
  }
}
