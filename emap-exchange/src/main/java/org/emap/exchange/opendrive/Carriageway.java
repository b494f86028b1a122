package org.emap.exchange.opendrive;

import java.util.List;
import java.util.stream.IntStream;
import org.emap.exchange.lanes.LanePath;
import org.emap.exchange.lanes.Piece;
import org.emap.format.internal.Side;

/** Bundles that follow one another with the same lanes, from one junction to the next. */
record Carriageway(List<Bundle> bundles) {
  /** The first piece of each lane, from left to right. */
  List<Piece> first() {
    return bundles.get(0).lanes();
  }

  /** The last piece of each lane, from left to right. */
  List<Piece> last() {
    return bundles.get(bundles.size() - 1).lanes();
  }

  /** About its length in metres. */
  double length() {
    return bundles.stream().mapToDouble(Bundle::length).sum();
  }

  /** From the innermost. */
  List<RoadLane> lanes(Side outwards, Arms arms) {
    return Bundle.fromInnermost(
        IntStream.range(0, first().size())
            .mapToObj(k -> new RoadLane(path(k), first().get(k), last().get(k), arms.of(this)))
            .toList(),
        outwards);
  }

  /** A lane, counted from the left. */
  LanePath path(int lane) {
    return LanePath.join(bundles.stream().map(bundle -> bundle.lanes().get(lane).path()).toList());
  }
}
