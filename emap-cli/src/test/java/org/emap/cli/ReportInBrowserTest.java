package org.emap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.emap.builder.Finding;
import org.emap.builder.MapCheck;
import org.emap.cli.report.Report;
import org.emap.format.Clothoid;
import org.emap.format.Emap;
import org.emap.format.EmapFile;
import org.emap.format.LinkKind;
import org.emap.format.Point;
import org.emap.format.Segment;
import org.emap.navigator.Estimate;
import org.emap.navigator.LaneHypothesis;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;

/** Uses the page as a reader does. The background map stays off: it would need the network. */
@Tag("tools")
class ReportInBrowserTest {
  private static final String CANVAS = "#map canvas";
  private static final int LANE_ONE = 0xa9c9ea;
  private static final int SELECTED = 0xf0e442;
  private static final int LEFT = 0x56b4e9;

  @TempDir static Path demo;
  private static Browser browser;
  private static Emap map;
  private static List<Estimate> track;

  private Path page;

  @BeforeAll
  static void runTheDemo(@TempDir Path scratch) throws IOException {
    assertThat(Run.emap("demo", "-o", demo).exit()).isZero();
    map = EmapFile.read(demoFile(".emap"));
    track = TrackFile.read(demoFile("track.csv"));
    browser = new Browser();
    requireThatFaultsAreRecorded(scratch);
  }

  /** Otherwise a silent console and an empty list of requests would prove nothing. */
  private static void requireThatFaultsAreRecorded(Path folder) throws IOException {
    String faulty = "<img src=absent.png><script>throw new Error('on purpose')</script>";
    browser.open(Files.writeString(folder.resolve("faulty.html"), faulty));
    assertThat(browser.complaints()).anyMatch(line -> line.contains("on purpose"));
    assertThat(browser.requests()).anyMatch(address -> address.endsWith("absent.png"));
  }

  private static Path demoFile(String ending) throws IOException {
    try (Stream<Path> files = Files.list(demo)) {
      return files.filter(file -> file.toString().endsWith(ending)).findFirst().orElseThrow();
    }
  }

  @AfterAll
  static void closeTheBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  private void open(Path file) throws IOException {
    page = file;
    browser.open(file);
  }

  @AfterEach
  void nothingWasComplainedOfOrAskedForButThePage() throws IOException {
    assertThat(browser.complaints()).isEmpty();
    assertThat(browser.requests()).containsExactly(page.toUri().toString());
  }

  private static Estimate rowShown() {
    return track.get(Integer.parseInt(browser.find("#slider").getDomProperty("value")));
  }

  /** Whether a click on the car can hit no segment but its own, and that has a left neighbour. */
  private static boolean isClearlyInARightLane(Estimate row) {
    Point at = map.plane().toPlane(row.position().lat(), row.position().lon());
    List<Emap.Match> near = map.near(at.x(), at.y(), 2);
    return near.size() == 1
        && row.lane().filter(lane -> lane.segment() == near.get(0).segment().id()).isPresent()
        && near.get(0).segment().neighbours(LinkKind.LEFT).length > 0;
  }

  @Test
  void theSliderMovesTheCarAndAClickOnItsLaneShowsThatSegment() throws IOException {
    open(demoFile(".html"));
    browser.clickMiddle("#slider");
    assertThat(track.indexOf(rowShown())).isCloseTo(track.size() / 2, within(track.size() / 50));
    for (int tries = 0; tries < 40 && !isClearlyInARightLane(rowShown()); tries++) {
      browser.find("#slider").sendKeys(Keys.ARROW_LEFT.toString().repeat(20));
    }
    Estimate row = rowShown();
    LaneHypothesis lane = row.lane().orElseThrow();
    assertThat(browser.text("#clock"))
        .startsWith(Terminal.format("%.1f of ", row.time() - track.get(0).time()));
    assertThat(browser.text("#status-lane"))
        .isEqualTo("lane " + lane.lane() + " of " + lane.lanes());
    assertThat(browser.text("#status-alarm")).isEqualTo(row.alarm() ? "ALARM" : "no alarm");
    List<String> values = browser.texts("#status-values dd");
    assertThat(values.get(0)).startsWith(String.valueOf(lane.segment()));
    assertThat(Double.parseDouble(values.get(1))).isCloseTo(row.muLo(), within(0.006));
    assertThat(Double.parseDouble(values.get(2).replace(" m", "")))
        .isCloseTo(row.levels().lppl(), within(0.006));
    assertThat(middle(browser.find(".protection").getRect()).distanceTo(mapMiddle())).isLessThan(4);

    assertThat(browser.pixels(CANVAS, SELECTED)).isZero();
    browser.clickMiddle("#map");
    Segment segment = map.segment(lane.segment());
    assertThat(browser.text("#segment h3")).startsWith("Segment " + segment.id() + ":");
    assertThat(browser.text("#segment dl")).contains(Terminal.format("%.3f", segment.curve().x0()));
    assertThat(browser.texts("#segment .front button"))
        .hasSameElementsAs(ids(segment, LinkKind.FRONT));
    assertThat(browser.texts("#segment .left button"))
        .hasSameElementsAs(ids(segment, LinkKind.LEFT));
    assertThat(browser.pixels(CANVAS, SELECTED)).isGreaterThan(100);
    assertThat(browser.pixels(CANVAS, LEFT)).isGreaterThan(100);
  }

  private static List<String> ids(Segment segment, LinkKind kind) {
    return Arrays.stream(segment.neighbours(kind)).mapToObj(String::valueOf).toList();
  }

  private static Point middle(Rectangle box) {
    return new Point(box.x + box.width / 2.0, box.y + box.height / 2.0);
  }

  private static Point mapMiddle() {
    return middle(browser.find("#map").getRect());
  }

  @Test
  void theDemoShowsEveryPartAndPlaysUntilPaused() throws IOException {
    open(demoFile(".html"));
    assertThat(browser.text("#evaluation")).contains("MDR", "GNSS blockage");
    assertThat(browser.text("#fates")).contains("used", "lane-change");
    for (String chart : List.of("#error-chart", "#residuals")) {
      assertThat(browser.pixels(chart + " canvas", 0x004488)).as(chart).isPositive();
    }
    assertThat(browser.pixels("#sweep-missed canvas", 0xfbf8dc)).isPositive();
    assertThat(browser.text("#stanford")).contains("nominal");

    browser.clickMiddle("#error-chart .u-over");
    double clicked = rowShown().time();
    assertThat(track.indexOf(rowShown())).isCloseTo(track.size() / 2, within(track.size() / 50));
    browser.clickMiddle("#play");
    for (int frames = 0; frames < 200 && rowShown().time() == clicked; frames++) {
      browser.awaitPainting();
    }
    browser.clickMiddle("#play");
    Estimate paused = rowShown();
    browser.awaitPainting();
    assertThat(paused.time()).isGreaterThan(clicked).isEqualTo(rowShown().time());
  }

  @Test
  void aMapAloneIsSearchedRecolouredAndLeadsToItsFindings(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("<i>Smith & Sons' {{title}}.emap");
    Emap road = StraightDrive.road(0);
    EmapFile.write(road, file);
    assertThat(Run.emap("view", file, "-o", folder.resolve("map.html")).exit()).isZero();
    open(folder.resolve("map.html"));
    assertThat(browser.text("h1")).endsWith(file.getFileName().toString());
    assertThat(browser.find("#timeline").isDisplayed()).isFalse();

    browser.find("#find-id").sendKeys("2", Keys.ENTER);
    assertThat(browser.text("#segment h3")).startsWith("Segment 2:");

    Finding first = MapCheck.run(road).get(0);
    browser.clickMiddle("#findings button");
    assertThat(browser.text("#findings button")).contains(first.check(), first.message());
    assertThat(browser.text("#segment h3")).startsWith("Segment " + first.segment() + ":");
    assertThat(middle(browser.find(".pin").getRect()).distanceTo(mapMiddle())).isLessThan(4);

    browser.find("#find-id").sendKeys("<b>", Keys.ENTER);
    assertThat(browser.text("#segment")).isEqualTo("The map has no segment 2<b>.");

    assertThat(browser.pixels(CANVAS, LANE_ONE)).isGreaterThan(100);
    browser.find("#colour-by").sendKeys("Pass");
    assertThat(browser.texts("#legend li")).contains("10 or more");
    assertThat(browser.pixels(CANVAS, LANE_ONE)).isZero();
  }

  @Test
  void attributesAndChangesAreShownAsText(@TempDir Path folder) throws IOException {
    String name = "</script><b>High</b> Street";
    Segment lane = Segment.of(7, new Clothoid(0, 0, 0, 0, 0, 100));
    Emap named =
        map.withSegments(
            List.of(
                lane.withDetails(
                    lane.details()
                        .withAttributes(Map.of("<i>name", name, "way", 9007199254740993L)))));
    Report.Change change =
        new Report.Change(
            "contradicted",
            List.of(7),
            List.of(new Point(0, 5), new Point(100, 5)),
            "<u>5 m</u> off");
    Report.of(named, "t").withChanges(List.of(change)).write(folder.resolve("page.html"));
    open(folder.resolve("page.html"));

    assertThat(browser.pixels(CANVAS, 0xd55e00)).isPositive();
    assertThat(browser.text("#changes")).contains("contradicted", "<u>5 m</u> off");
    browser.find("#changes button").click();
    assertThat(browser.texts("#segment .attributes dt")).containsExactly("<i>name", "way");
    assertThat(browser.texts("#segment .attributes dd")).containsExactly(name, "9007199254740993");
  }
}
