package org.emap.builder.link;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.emap.builder.carriageway.Adjacency;
import org.emap.builder.carriageway.Carriageways;
import org.emap.builder.link.LinkRanges.PieceRange;
import org.emap.builder.link.LinkRanges.RangePair;
import org.emap.format.Link;
import org.emap.format.LinkKind;
import org.emap.format.Segment;
import org.emap.format.internal.Side;
import org.emap.format.internal.Strand;

/**
 * Gives segments their left, right and oncoming links, and their place on the carriageway. Links
 * are mutual, and at any station a segment has at most one neighbour a side. {@link Carriageways}
 * says which lanes are neighbours, and where that goes wrong.
 */
public final class SideLinker {
  /** The order of a segment's links: by kind, then as they are met. */
  public static final Comparator<Link> ORDER =
      Comparator.comparing(Link::kind).thenComparingDouble(Link::from);

  private SideLinker() {}

  /** The same segments in the same order, with side links, lane number, lane count and width. */
  public static List<Segment> link(List<Segment> segments) {
    return LanePlaces.assign(withSideLinks(segments));
  }

  /** The same segments with their front links, and side links in place of those they had. */
  public static List<Segment> withSideLinks(List<Segment> segments) {
    Map<Integer, Integer> places = new HashMap<>();
    List<List<Link>> links = new ArrayList<>();
    for (Segment segment : segments) {
      places.put(segment.id(), links.size());
      links.add(new ArrayList<>(segment.links(LinkKind.FRONT)));
    }
    Carriageways carriageways = Carriageways.of(segments, places);
    List<Strand> strands = carriageways.strands();
    for (int strand = 0; strand < strands.size(); strand++) {
      for (Side side : Side.values()) {
        for (Adjacency stretch : carriageways.beside(strand, side)) {
          if (!stretch.leads(strand)) {
            continue;
          }
          LinkKind there = kind(stretch, side);
          LinkKind back = kind(stretch, side.opposite());
          Strand other = strands.get(stretch.other());
          for (RangePair pair : LinkRanges.of(strands.get(strand), other, stretch)) {
            links.get(pair.own().piece()).add(link(there, pair.own(), pair.other(), segments));
            links.get(pair.other().piece()).add(link(back, pair.other(), pair.own(), segments));
          }
        }
      }
    }
    return IntStream.range(0, segments.size())
        .mapToObj(i -> segments.get(i).withLinks(links.get(i).stream().sorted(ORDER).toList()))
        .toList();
  }

  private static LinkKind kind(Adjacency stretch, Side side) {
    return stretch.oncoming()
        ? LinkKind.ONCOMING
        : side == Side.LEFT ? LinkKind.LEFT : LinkKind.RIGHT;
  }

  private static Link link(
      LinkKind kind, PieceRange holder, PieceRange target, List<Segment> segments) {
    return new Link(kind, segments.get(target.piece()).id(), holder.from(), holder.to());
  }
}
