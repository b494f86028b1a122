package org.emap.format;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds segments by place: an R-tree over boxes that each enclose a piece of one curve. */
final class SegmentIndex {
  /** Metres of curve a box, so that a long diagonal does not cover a district. */
  private static final double PIECE = 250;

  private final STRtree tree = new STRtree();

  SegmentIndex(List<Segment> segments) {
    for (Segment segment : segments) {
      Clothoid curve = segment.curve();
      int pieces = (int) Math.ceil(curve.length() / PIECE);
      double step = curve.length() / pieces;
      Point from = curve.start();
      for (int i = 0; i < pieces; i++) {
        Point to = curve.advance(from, i * step, (i + 1) * step);
        Envelope box = new Envelope(from.x(), to.x(), from.y(), to.y());
        double sagitta = curve.maxCurvature(i * step, (i + 1) * step) * step * step / 8;
        box.expandBy(Math.min(step / 2, sagitta));
        tree.insert(box, segment);
        from = to;
      }
    }
    tree.build();
  }

  /** The segments with a box that meets this one, in the order of their ids. */
  List<Segment> candidates(Envelope box) {
    Set<Segment> found = new TreeSet<>(Comparator.comparingInt(Segment::id));
    tree.query(box, item -> found.add((Segment) item));
    return List.copyOf(found);
  }
}
