package org.emap.builder.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.emap.builder.MapExport;
import org.emap.format.Crs;
import org.emap.format.Emap;
import org.emap.format.EmapException;
import org.emap.format.Link;
import org.emap.format.LinkKind;
import org.emap.format.MapPlane;
import org.emap.format.Segment;
import org.emap.samples.SampleRoads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MapExportTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {".xodr", ".osm"})
  void theSameMapGivesTheSameBytes(String extension) {
    Path first = folder.resolve("first" + extension);
    Path second = folder.resolve("second" + extension);
    MapExport.of(SampleRoads.town()).write(first);
    MapExport.of(SampleRoads.town()).write(second);
    assertThat(second).hasSameBinaryContentAs(first);
  }

  @Test
  void anEmptyMapIsRefusedByOpenDriveWhichNeedsARoad() {
    Emap empty = new Emap(MapPlane.centredOn(0, 0), List.of(), 0.05, Crs.WGS84);
    Path file = folder.resolve("empty.xodr");
    assertThatThrownBy(() -> MapExport.of(empty).write(file))
        .isInstanceOf(EmapException.class)
        .hasMessageContaining("no lanes");
    assertThat(file).doesNotExist();
  }

  @Test
  void sideLinksToItselfAndToTheWrongSideShareNoBorder() {
    Emap drawn = new Sketch().from(0, 0).straight(50).from(0, -20).straight(50).map();
    Segment confused =
        drawn
            .segment(1)
            .withLinks(
                List.of(new Link(LinkKind.LEFT, 2, 0, 50), new Link(LinkKind.RIGHT, 1, 0, 99)));
    Emap map = new Emap(drawn.plane(), List.of(confused, drawn.segment(2)), 0.05, Crs.WGS84);
    Path file = folder.resolve("map.osm");
    MapExport.of(map).write(file);
    assertThat(new LaneletFile(file, map.plane()).lanes())
        .hasSize(2)
        .allMatch(lane -> lane.left.isEmpty() && lane.right.isEmpty());
  }

  @Test
  void optionsOutOfRangeAreRefused() {
    MapExport export = MapExport.of(HardMaps.laneDrop());
    for (double value : new double[] {0, -1, Double.NaN, Double.POSITIVE_INFINITY}) {
      assertThatIllegalArgumentException().isThrownBy(() -> export.withChord(value));
      assertThatIllegalArgumentException().isThrownBy(() -> export.withSpeedLimit(value));
    }
    assertThatThrownBy(
            () -> export.withCrs(Crs.parse("EPSG:25832")).write(folder.resolve("map.osm")))
        .isInstanceOf(EmapException.class);
    assertThatThrownBy(() -> export.write(folder.resolve("map"))).isInstanceOf(EmapException.class);
  }
}
