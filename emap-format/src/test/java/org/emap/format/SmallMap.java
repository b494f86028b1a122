package org.emap.format;

import java.util.List;
import java.util.Map;

/** Four segments with a value in every field. The golden files hold it, so it must not change. */
final class SmallMap {
  private SmallMap() {}

  static Emap make() {
    Segment first =
        new Segment(
            1,
            new Clothoid(0, 0, 0, 0, 0, 100),
            HeightProfile.of(new double[] {0, 40, 100}, new double[] {-2.5, 1.25, 0}),
            3.25,
            1,
            2,
            4,
            0.048,
            List.of(Link.front(7), new Link(LinkKind.LEFT, 2, 0, 80.5)));
    Segment beside =
        Segment.of(2, new Clothoid(0, 3.25, 0, 0, 0, 80.5))
            .withPlace(2, 2, 3.25)
            .withHeights(HeightProfile.level(0.1))
            .withLinks(
                List.of(
                    new Link(LinkKind.RIGHT, 1, 0, 80.5),
                    new Link(LinkKind.ONCOMING, 300, 10, 60)));
    Segment bend = Segment.of(7, new Clothoid(100, 0, 0.001, 0.01, -2.5e-5, 300));
    Segment oncoming = Segment.of(300, new Clothoid(60, 6.5, Math.PI, 0, 0, 50));
    return new Emap(
        MapPlane.centredOn(60, 9), List.of(oncoming, first, bend, beside), 0.05, "EPSG:25832");
  }

  /** The same with all that version 2 adds. */
  static Emap withDetails() {
    Emap map = make();
    SegmentDetails named =
        SegmentDetails.NONE.withAttributes(
            Map.of(
                "name",
                "Storgata \"øst\"",
                "speed_limit",
                50,
                "toll",
                true,
                "lit",
                false,
                "grade",
                -2.5,
                "way",
                9007199254740993L));
    return map.withSegments(
            List.of(
                map.segment(1).withDetails(named.withEvidence(0.25, 1.2)),
                map.segment(2).withDetails(named.withHandWork(true)),
                map.segment(7),
                map.segment(300)))
        .withNextId(412)
        .withRemovedLinks(List.of(new RemovedLink(300, LinkKind.ONCOMING, 2)))
        .withDrives(List.of(-1L, 0x0123456789abcdefL));
  }
}
