package org.emap.format;

import java.util.ArrayList;
import java.util.List;

/** The bytes of the segments section, as docs/emap-file.md lays them out. */
final class SegmentCodec {
  /** A link's code is its kind's place here. */
  private static final List<LinkKind> KINDS =
      List.of(LinkKind.FRONT, LinkKind.LEFT, LinkKind.RIGHT, LinkKind.ONCOMING);

  /** Six doubles and eight numbers of one byte. */
  private static final int SMALLEST_SEGMENT = 56;

  /** A knot and a link each hold at least two numbers. */
  private static final int SMALLEST_PAIR = 2;

  private SegmentCodec() {}

  static void write(List<Segment> segments, ByteSink out) {
    out.unsigned(segments.size());
    for (Segment segment : segments) {
      Clothoid curve = segment.curve();
      out.unsigned(segment.id());
      out.real(curve.x0());
      out.real(curve.y0());
      out.real(curve.tau0());
      out.real(curve.kappa0());
      out.real(curve.curvatureRate());
      out.real(curve.length());
      writeHeights(segment.heights(), out);
      out.unsigned(Millimetres.of(segment.width()));
      out.unsigned(segment.lane());
      out.unsigned(segment.lanes());
      out.unsigned(segment.passes());
      out.unsigned(Millimetres.of(segment.maxDeviation()));
      writeLinks(segment, out);
    }
  }

  static List<Segment> read(ByteSource in) {
    int count = in.count(SMALLEST_SEGMENT);
    List<Segment> segments = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      int id = in.natural();
      segments.add(
          new Segment(
              id,
              new Clothoid(in.real(), in.real(), in.real(), in.real(), in.real(), in.real()),
              readHeights(in),
              Millimetres.toMetres(in.unsigned()),
              in.natural(),
              in.natural(),
              in.natural(),
              Millimetres.toMetres(in.unsigned()),
              readLinks(id, in)));
    }
    return segments;
  }

  private static void writeHeights(HeightProfile heights, ByteSink out) {
    out.unsigned(heights.size());
    long station = 0;
    long height = 0;
    for (int knot = 0; knot < heights.size(); knot++) {
      long nextStation = Millimetres.of(heights.station(knot));
      long nextHeight = Millimetres.of(heights.height(knot));
      out.unsigned(nextStation - station);
      out.signed(nextHeight - height);
      station = nextStation;
      height = nextHeight;
    }
  }

  private static HeightProfile readHeights(ByteSource in) {
    double[] stations = new double[in.count(SMALLEST_PAIR)];
    double[] heights = new double[stations.length];
    long station = 0;
    long height = 0;
    for (int knot = 0; knot < stations.length; knot++) {
      station += in.unsigned();
      height += in.signed();
      stations[knot] = Millimetres.toMetres(station);
      heights[knot] = Millimetres.toMetres(height);
    }
    return HeightProfile.of(stations, heights);
  }

  private static void writeLinks(Segment segment, ByteSink out) {
    out.unsigned(segment.links().size());
    for (Link link : segment.links()) {
      writeKind(link.kind(), out);
      out.signed((long) link.target() - segment.id());
      if (link.kind() != LinkKind.FRONT) {
        out.unsigned(Millimetres.of(link.from()));
        out.unsigned(Millimetres.of(link.to()));
      }
    }
  }

  private static List<Link> readLinks(int id, ByteSource in) {
    Link[] links = new Link[in.count(SMALLEST_PAIR)];
    for (int i = 0; i < links.length; i++) {
      LinkKind kind = readKind(in);
      int target = ByteSource.natural(id + in.signed());
      links[i] =
          kind == LinkKind.FRONT
              ? Link.front(target)
              : new Link(
                  kind,
                  target,
                  Millimetres.toMetres(in.unsigned()),
                  Millimetres.toMetres(in.unsigned()));
    }
    return List.of(links);
  }

  static void writeKind(LinkKind kind, ByteSink out) {
    out.unsigned(KINDS.indexOf(kind));
  }

  static LinkKind readKind(ByteSource in) {
    int code = in.natural();
    if (code >= KINDS.size()) {
      throw new IllegalArgumentException("a link is of the unknown kind " + code);
    }
    return KINDS.get(code);
  }
}
