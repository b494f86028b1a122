package org.emap.builder.update;

import java.util.List;
import java.util.function.Function;
import org.emap.builder.fuse.LaneRevision.Revised;
import org.emap.builder.network.LaneNetwork;
import org.emap.format.Emap;
import org.emap.format.Point;
import org.emap.format.Segment;

/** Replaces a neighbourhood of a map by its revised lanes: cut, fit, name and link. */
public final class MapEditor {
  /** The new map, and how it differs from the old. */
  public record Edited(Emap map, List<Edit> edits) {}

  private MapEditor() {}

  /** The lanes that are new or have moved are cut at these lines too, and fitted by this method. */
  public static Edited apply(
      Neighbourhood near,
      Revised revised,
      List<List<Point>> cuts,
      Function<LaneNetwork, List<Segment>> fit) {
    Heirs heirs =
        new Heirs(
            near, revised.lanes(), LaneCurves.of(revised.lanes(), near.segments(), cuts, fit));
    return new Edited(
        Relinker.link(near.map(), heirs), Edits.of(near, heirs, revised.contradictions()));
  }
}
