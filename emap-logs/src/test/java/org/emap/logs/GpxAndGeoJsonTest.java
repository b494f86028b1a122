package org.emap.logs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.emap.logs.Logs.read;
import static org.emap.logs.Logs.survey;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.emap.format.Trajectory;
import org.emap.logs.Logs.Read;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GpxAndGeoJsonTest {
  private static final String POINT = "<trkpt lat='1' lon='2'/>";
  private static final String LINE = "[[2,1],[2.5,1.5,30]]";

  @Test
  void gpxSegmentsStayApartAndRoutesAreNotDrives() {
    SurveyLog log =
        survey(
            "\n<?xml version='1.0'?><g:gpx xmlns:g='urn:x'><wpt lat='5' lon='5'><ele>1</ele></wpt>"
                + "<rte><rtept lat='6' lon='6'/></rte>\n<trk><trkseg>"
                + POINT
                + POINT
                + "</trkseg><trkseg/><trkseg>"
                + POINT
                + "</trkseg></trk></g:gpx>");
    assertThat(log.drives()).extracting(Trajectory::size).containsExactly(2, 1);
    assertThat(log.drives().get(0).line(0)).isEqualTo(3);
    assertThatThrownBy(log::trajectory).hasMessageContaining("no times");
    assertThatThrownBy(() -> read("<gpx><rte><rtept lat='6' lon='6'/></rte></gpx>"))
        .hasMessageContaining("no track points");
  }

  @Test
  void aGpxPointOutlivesItsBadTime() {
    String timed =
        "<trkpt lat='1' lon='2'><ele> 10 </ele><geoidheight>5</geoidheight><speed>3</speed>"
            + "<time>1970-01-01T01:00:01.5+01:00</time><extensions><x:ele>9</x:ele></extensions></trkpt>";
    Read log =
        read(
            "<gpx><trk><trkseg>" + timed + timed + "<trkpt lat='x' lon='y'/></trkseg></trk></gpx>");
    assertThat(log.times()).containsExactly(1.5, Double.NaN);
    assertThat(log.sample(0).height()).isEqualTo(15);
    assertThat(log.sample(0).speed()).isEqualTo(3);
    assertThat(log.report().skipped()).isEqualTo(1);
  }

  @Test
  void truthIsInOrderOfTimeWhateverTheOrderOfSegments() {
    String segment =
        "<trkseg><trkpt lat='1' lon='2'><time>1970-01-01T00:00:0?Z</time></trkpt></trkseg>";
    Trajectory truth =
        survey(
                "<gpx><trk>"
                    + segment.replace('?', '7')
                    + segment.replace('?', '3')
                    + "</trk></gpx>")
            .trajectory();
    assertThat(List.of(truth.time(0), truth.time(1))).containsExactly(3.0, 7.0);
  }

  @Test
  void aGpxThatIsCutOffKeepsItsPointsButAMalformedOneIsRefused() {
    Read log = read("<gpx><trk><trkseg>" + POINT + "<trkpt lat='1' lon='2");
    assertThat(log.records()).hasSize(1);
    assertThat(log.warnings()).contains("cut off");
    assertThatThrownBy(() -> read("<gpx><trk>\n</trkseg>" + POINT + "</trk></gpx>"))
        .hasMessageContaining("line 2: the XML is malformed");
  }

  @Test
  void anExternalEntityIsNotRead(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("height.txt"), "123");
    String text =
        "<!DOCTYPE gpx [<!ENTITY h SYSTEM '"
            + other.toUri()
            + "'>]><gpx><trk><trkseg>"
            + "<trkpt lat='1' lon='2'><ele>&h;</ele></trkpt></trkseg></trk></gpx>";
    assertThatThrownBy(() -> read(text)).hasMessageContaining("declares entities");
  }

  @Test
  void geoJsonLinesStayApartAndRingsAreNoLinesEvenIfTheTypeComesLast() {
    SurveyLog log =
        survey(
            json(
                "{'features':[{'geometry':{'coordinates':[LINE,LINE],'type':'MultiLineString'}},"
                    + "{'geometry':{'coordinates':[LINE],'type':'Polygon'}},{'geometry':null},"
                    + "{'geometry':{'type':'GeometryCollection','geometries':["
                    + "{'type':'Point','coordinates':[1,2]},{'type':'LineString','coordinates':LINE}]}}"
                    + "],'type':'FeatureCollection'}"));
    assertThat(log.drives()).extracting(Trajectory::size).containsExactly(2, 2, 2);
    Trajectory first = log.drives().get(0);
    assertThat(List.of(first.lon(1), first.lat(1), first.height(1)))
        .containsExactly(2.5, 1.5, 30.0);
    assertThat(log.report().warnings()).singleElement().asString().contains("2 points or polygons");
  }

  @Test
  void aSequenceOfFeaturesIsReadWithItsTimes() {
    String feature =
        "{'type':'Feature','geometry':{'type':'LineString','coordinates':LINE},"
            + "'properties':{'coordTimes':['1970-01-01T00:00:01Z','1970-01-01T00:00:02Z']}}\n";
    Read log = read(json(feature + "{'type':'LineString','coordinates':LINE}"));
    assertThat(log.times()).containsExactly(1.0, 2.0, Double.NaN, Double.NaN);
    assertThat(log.report().drives()).isEqualTo(2);
  }

  @Test
  void theOldCrsMemberIsHonoured() {
    Read log =
        read(
            json(
                "{'crs':{'type':'name','properties':{'name':'urn:ogc:def:crs:EPSG::32632'}},"
                    + "'type':'LineString','coordinates':[[500000,5316300.224]]}"));
    assertThat(log.sample(0).lat()).isCloseTo(48, within(2e-8));
  }

  private static String json(String text) {
    return text.replace("LINE", LINE).replace('\'', '"');
  }
}
