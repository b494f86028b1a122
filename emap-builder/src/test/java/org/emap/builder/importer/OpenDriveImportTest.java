package org.emap.builder.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import org.emap.builder.MapImport;
import org.emap.format.Crs;
import org.emap.format.EmapException;
import org.emap.format.LinkKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OpenDriveImportTest {
  private static final String HEADER =
      "<header><geoReference><![CDATA[+proj=tmerc +lat_0=48 +lon_0=9 +datum=WGS84]]></geoReference></header>";
  private static final String ONE_LANE = section(0, "", lane(-1, ""));

  @TempDir Path folder;

  private static String lane(int id, String more) {
    String width =
        more.contains("<width") || more.contains("<border") ? "" : "<width sOffset='0' a='4'/>";
    return "<lane id='" + id + "' type='driving'>" + width + more + "</lane>";
  }

  private static String section(double s, String left, String right) {
    return "<laneSection s='"
        + s
        + "'><left>"
        + left
        + "</left><right>"
        + right
        + "</right></laneSection>";
  }

  /** A straight road of 100 m. */
  private static String road(
      String id, double x, double y, double heading, String more, String lanes) {
    return "<road id='%s' length='100'>%s<planView><geometry s='0' x='%s' y='%s' hdg='%s' length='100'><line/></geometry></planView><lanes>%s</lanes></road>\n"
        .formatted(id, more, x, y, heading, lanes);
  }

  private static String file(String content) {
    return "<?xml version='1.0'?>\n<!-- <osm> -->\n<OpenDRIVE>" + HEADER + content + "</OpenDRIVE>";
  }

  private ForeignMaps read(String content) throws IOException {
    return ForeignMaps.read(folder, file(content));
  }

  /**
   * The lane lies on the reference line. The spiral's end is 100 times the Fresnel integrals at 1,
   * and the parabola y = x²/200 has the length 114.779 up to x = 100.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      <line/> | 100 | 100 | 0
      <arc curvature='0.01'/> | 157.07963 | 100 | 100
      <spiral curvStart='0' curvEnd='0.0314159265'/> | 100 | 77.98934 | 43.82591
      <poly3 a='0' b='0' c='0.005' d='0'/> | 114.77936 | 100 | 50
      <paramPoly3 bU='100' cV='50' pRange='normalized'/> | 114.77936 | 100 | 50
      <paramPoly3 bU='100' cV='50'/> | 114.77936 | 100 | 50
      <paramPoly3 bU='0.6' bV='0.8' pRange='arcLength'/> | 100 | 60 | 80
      <paramPoly3 bU='0.6' bV='0.8'/> | 100 | 60 | 80
      """)
  void eachGeometryEndsWhereItsClosedFormDoes(String shape, String length, double x, double y)
      throws IOException {
    ForeignMaps read =
        read(
            road("1", 0, 0, 0, "", "<laneOffset s='0' a='2'/>" + ONE_LANE)
                .replace("length='100'", "length='" + length + "'")
                .replace("<line/>", shape));
    assertThat(read.at(x, y).links(LinkKind.FRONT)).isEmpty();
    assertThat(read.map().length()).isCloseTo(Double.parseDouble(length), within(0.05));
    assertThat(read.at(0, 0).heights().at(0)).isNaN();
  }

  @Test
  void lanesStackOutwardsByWidthOrBorderOnTheBankedSurface() throws IOException {
    String profile =
        "<elevationProfile><elevation s='0' a='10' b='0.02'/></elevationProfile><lateralProfile><superelevation s='0' a='0.1'/></lateralProfile>";
    String level = lane(-3, "").replace("type=", "level='true' type=");
    ForeignMaps read =
        read(
            road(
                "1",
                0,
                0,
                0,
                profile,
                section(
                    0,
                    lane(1, "").replace("driving", "median") + lane(2, ""),
                    level + lane(-2, "<border a='-7'/>") + lane(-1, ""))));
    assertThat(read.heightAt(50, 6 * Math.cos(0.1)))
        .isCloseTo(11 + 6 * Math.sin(0.1), within(0.03));
    assertThat(read.heightAt(50, -5.5 * Math.cos(0.1)))
        .isCloseTo(11 - 5.5 * Math.sin(0.1), within(0.03));
    assertThat(read.heightAt(50, -7 * Math.cos(0.1) - 2))
        .isCloseTo(11 - 7 * Math.sin(0.1), within(0.03));
    assertThat(read.at(50, -5.47).width()).isCloseTo(3, within(0.01));
    assertThat(read.warnings()).contains("1 median");
  }

  @ParameterizedTest
  @ValueSource(strings = {"RHT", "LHT"})
  void linksFollowTheTrafficAlsoIntoARoadThatIsDrawnTheOtherWay(String rule) throws IOException {
    String first =
        road(
            "a",
            0,
            0,
            0,
            "<link><successor elementType='road' elementId='b' contactPoint='end'/></link>",
            section(
                0,
                lane(1, "<link><successor id='-1'/></link>"),
                lane(-1, "<link><successor id='1'/></link>")));
    String second = road("b", 200, 0, Math.PI, "", section(0, lane(1, ""), lane(-1, "")));
    ForeignMaps read = read((first + second).replace("<road ", "<road rule='" + rule + "' "));
    double east = rule.equals("RHT") ? -2 : 2;
    assertThat(read.runsEastAt(50, east)).isTrue();
    assertThat(read.leads(read.at(50, east), read.at(150, east))).isTrue();
    assertThat(read.leads(read.at(150, -east), read.at(50, -east))).isTrue();
    assertThat(read.at(50, east).neighbours(LinkKind.ONCOMING))
        .containsExactly(read.at(50, -east).id());
  }

  @ParameterizedTest
  @ValueSource(strings = {"connectingRoad", "linkedRoad"})
  void aJunctionLinksTheLanesThatItNamesAndNoOthers(String kind) throws IOException {
    String two = section(0, "", lane(-1, "") + lane(-2, ""));
    ForeignMaps read =
        read(
            "<junction id='j'><connection incomingRoad='a' "
                + kind
                + "='b' contactPoint='start'><laneLink from='-2' to='-2'/></connection>"
                + "<connection incomingRoad='a' connectingRoad='lost'/></junction>"
                + road(
                    "a",
                    0,
                    0,
                    0,
                    "<link><successor elementType='junction' elementId='j'/></link>",
                    two)
                + road("b", 100, 0, 0, "", two));
    assertThat(read.leads(read.at(50, -6), read.at(150, -6))).isTrue();
    assertThat(read.leads(read.at(50, -2), read.at(150, -2))).isFalse();
    assertThat(read.warnings()).contains("a connection is dropped");
  }

  @Test
  void aTaperBeginsWhereACarFitsAndSectionsOfNoLengthDoNotBreakALane() throws IOException {
    String on = lane(-1, "<link><successor id='-1'/></link>");
    ForeignMaps read =
        read(
            road(
                "1",
                0,
                0,
                0,
                "",
                section(0, "", on)
                    + section(20, "", on)
                    + section(20, "", on)
                    + section(
                        20.001,
                        "",
                        lane(-1, "")
                            + lane(-2, "<width a='0' b='0.1'/><width sOffset='40' a='4'/>"))));
    assertThat(read.near(30, -4.5)).isEmpty();
    assertThat(read.map().predecessors(read.at(40.1, -5).id())).isEmpty();
    assertThat(read.at(80, -6).neighbours(LinkKind.LEFT)).contains(read.at(80, -2).id());
    assertThat(read.leads(read.at(5, -2), read.at(95, -2))).isTrue();
    assertThat(read.warnings()).contains("narrower than 2 m").doesNotContain("dropped");
  }

  @Test
  void aSolidLineIsLinkedAcrossAndWithLimitsAndNamesBecomesAttributes() throws IOException {
    String marks =
        "<roadMark sOffset='0' type='solid broken'/><roadMark sOffset='50' type='solid' laneChange='decrease'/>";
    ForeignMaps read =
        read(
            road(
                    "7",
                    0,
                    0,
                    0,
                    "<type s='0'><speed max='30' unit='mph'/></type>",
                    section(0, "", lane(-1, marks) + lane(-2, "<speed sOffset='0' max='13.89'/>")))
                .replace("<road ", "<road name='A &amp; B' "));
    assertThat(read.at(25, -2).attributes())
        .isEqualTo(
            Map.of(
                "speed_limit",
                48.3,
                "name",
                "A & B",
                "source_id",
                "7:-1",
                "lane_change_right",
                false));
    assertThat(read.at(75, -2).attributes()).doesNotContainKey("lane_change_right");
    assertThat(read.at(25, -6).attributes()).doesNotContainKey("lane_change_left");
    assertThat(read.at(75, -6).attributes()).containsEntry("lane_change_left", false);
    assertThat(((Number) read.at(75, -6).attributes().get("speed_limit")).doubleValue())
        .isEqualTo(50);
    assertThat(read.at(25, -2).neighbours(LinkKind.RIGHT)).containsExactly(read.at(25, -6).id());
  }

  @Test
  void aSingleTrackRoadIsDrivenBothWaysAndABusLaneNotAtAll() throws IOException {
    String bus = lane(-2, "<access rule='allow' restriction='bus'/>");
    ForeignMaps read =
        read(
            road(
                "1",
                0,
                0,
                0,
                "",
                section(0, "", lane(-1, "").replace("driving", "bidirectional") + bus)));
    assertThat(read.near(50, -2)).hasSize(2);
    assertThat(read.near(50, -6)).isEmpty();
  }

  @Test
  void theOffsetTurnsAndThenMoves() throws IOException {
    String xml =
        file(road(
                "1",
                0,
                0,
                0,
                "<elevationProfile><elevation s='0' a='1'/></elevationProfile>",
                ONE_LANE))
            .replace("</header>", "<offset x='1000' y='0' z='5' hdg='1.5707963268'/></header>");
    assertThat(ForeignMaps.read(folder, xml).heightAt(1002, 50)).isCloseTo(6, within(0.01));
  }

  @Test
  void aFileThatDoesNotSayWhereItLiesNeedsASystem() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.xodr"), file(road("1", 0, 0, 0, "", ONE_LANE)).replace(HEADER, ""));
    assertThatThrownBy(() -> MapImport.read(file))
        .hasMessageContainingAll("does not say where it lies", "--crs");
    assertThat(
            ForeignMaps.of(MapImport.read(file, Crs.parse("+proj=tmerc +lat_0=48 +lon_0=9")))
                .near(50, -2))
        .hasSize(1);
  }

  @Test
  void badXmlIsRefusedByItsLineAndNoEntityIsRead() throws IOException {
    String good = file(road("1", 0, 0, 0, "", ONE_LANE));
    Path secret = Files.writeString(folder.resolve("other"), "+proj=tmerc");
    String entity =
        good.replace(
                "<!-- <osm> -->",
                "<!DOCTYPE OpenDRIVE [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]>")
            .replace("<![CDATA[+proj=tmerc", "&e;<![CDATA[");
    assertThatThrownBy(() -> ForeignMaps.read(folder, entity))
        .hasMessageContaining("the XML is malformed");
    assertThatThrownBy(() -> ForeignMaps.read(folder, good.replace("hdg='0.0'", "hdg='east'")))
        .hasMessageContaining("line 3: <geometry> needs a number as its hdg");
    assertThatThrownBy(() -> ForeignMaps.read(folder, good.substring(0, 300)))
        .hasMessageContaining("cut off");
  }

  @Test
  void whateverItsNumbersAFileGivesLanesOrOurOwnError() throws IOException {
    String lanes =
        "<laneOffset s='0' a='1' b='0'/>"
            + section(
                0,
                lane(1, "<link><successor id='1'/></link>"),
                lane(-1, "<link><predecessor id='-1'/></link>"))
            + section(50, lane(1, ""), lane(-1, "<border a='-3' d='0'/>"));
    String link = "<link><predecessor elementType='road' elementId='1' contactPoint='end'/></link>";
    String good =
        file(
            road("1", 0, 0, 0, link, lanes)
                    .replace("<line/>", "<spiral curvStart='0' curvEnd='0.01'/>")
                + road("2", 0, 0, 0, link, lanes)
                    .replace("<line/>", "<paramPoly3 bU='100' cV='1'/>"));
    Random random = new Random(3);
    for (int i = 0; i < 300; i++) {
      Path file = Files.writeString(folder.resolve("a"), LaneletImportTest.mutated(good, random));
      try {
        assertThat(LaneReaders.read(file, null).lanes()).isNotEmpty();
      } catch (EmapException refusal) {
        assertThat(refusal.getMessage()).startsWith(file.toString()).doesNotContain("\n");
      }
    }
  }

  /** By gdaltransform, 48 north, 9 east is at 500,000 and 5,316,300.224 in UTM zone 32. */
  @ParameterizedTest
  @ValueSource(strings = {"", "-"})
  void anOffsetIntoAUtmZoneMayHaveEitherSign(String sign) throws IOException {
    String header =
        "<header><geoReference>EPSG:32632</geoReference><offset x='%s500000' y='%s5316300.224'/></header>"
            .formatted(sign, sign);
    ForeignMaps read =
        ForeignMaps.read(folder, file(road("1", 0, 0, 0, "", ONE_LANE)).replace(HEADER, header));
    assertThat(read.near(50, -2)).hasSize(1);
    assertThat(read.warnings().contains("subtracted")).isEqualTo(!sign.isEmpty());
  }
}
