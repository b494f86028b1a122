package org.emap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.emap.format.EmapException;
import org.emap.format.LatLon;
import org.emap.navigator.Estimate;
import org.emap.navigator.FixUse;
import org.emap.navigator.IntegrityCase;
import org.emap.navigator.LaneHypothesis;
import org.emap.navigator.ProtectionLevels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrackFileTest {
  private static final String HEADER =
      "time,lat,lon,heading,segment,station,offset,lane,lanes,mu_lo,lppl,lateral_pl,along_pl,case,alarm,gnss\n";
  private static final String ROW = "5,48,11,90,7,12.5,-0.25,2,3,0.75,1.5,0.5,1.25,c,1,rejected\n";

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("t.csv"), text);
  }

  @Test
  void whatWasWrittenIsWrittenTheSameAfterReading() throws IOException {
    Path first = StraightDrive.in(folder).track();
    TrackWriter.write(folder.resolve("again.csv"), TrackFile.read(first));
    assertThat(folder.resolve("again.csv")).hasSameTextualContentAs(first);
  }

  @Test
  void aSpreadsheetsByteOrderMarkLineEndsAndExtraColumnAreAccepted() throws IOException {
    String text = "\uFEFFnote," + HEADER + "\"a, b\"," + ROW.replace(",7,", ",7.0,");
    Estimate row = TrackFile.read(file(text.replace("\n", "\r\n"))).get(0);
    assertThat(row.position()).isEqualTo(new LatLon(48, 11));
    assertThat(row.lane()).contains(new LaneHypothesis(7, 12.5, -0.25, 2, 3, 0.75));
    assertThat(row.levels()).isEqualTo(new ProtectionLevels(1.5, 0.5, 1.25));
    assertThat(row.integrityCase()).isEqualTo(IntegrityCase.C);
    assertThat(row.alarm()).isTrue();
    assertThat(row.gnss()).isEqualTo(FixUse.REJECTED);
  }

  @Test
  void aRowOffTheMapHasNoLaneAndOneWithoutAPositionIsAGap() throws IOException {
    List<Estimate> track =
        TrackFile.read(file(HEADER + "1,48,11,90,,,,,,0,2,1,1,d,1,\n2,,,,,,,,,,,,,,,\n"));
    assertThat(track).singleElement().satisfies(row -> assertThat(row.lane()).isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "5,48 | 4,48 | time runs backwards",
        ",48, | ,98, | lat is '98', not from -90 to 90",
        ",11, | ,NaN, | lon is 'NaN', not a finite number",
        ",7, | ,7.5, | segment is '7.5', not a whole number",
        ",0.75, | ,high, | mu_lo is 'high', not a number",
        ",1.5, | ,-1, | lppl is '-1', not a distance",
        ",c,1 | ,c,yes | alarm is 'yes', not one of '0', '1'",
        ",c,1,rejected | ,c | 14 cells where the header has 16"
      })
  void aBadRowIsNamedByLineAndCause(String good, String bad, String cause) throws IOException {
    Path file = file(HEADER + ROW + ROW.replace(good, bad));
    assertThatThrownBy(() -> TrackFile.read(file))
        .isInstanceOf(EmapException.class)
        .hasMessage(file + ", line 3: " + cause);
  }

  @Test
  void aTruthInPlaceOfTheTrackIsRefusedByItsMissingColumns() throws IOException {
    Path file = file("time,lat,lon,height,heading\n0,48,11,0,90\n");
    assertThatThrownBy(() -> TrackFile.read(file)).hasMessageContaining("no column segment, ");
  }

  @Test
  void anEmptyFileAndAHeaderAloneAreRefused() throws IOException {
    for (String text : List.of("", HEADER)) {
      Path file = file(text);
      assertThatThrownBy(() -> TrackFile.read(file)).hasMessageContaining("has no row");
    }
  }

  @Test
  void gzipWithSemicolonsAndDecimalCommasGivesTheSameRows() throws IOException {
    Path packed = folder.resolve("t.csv.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      out.write(
          (HEADER + ROW).replace(',', ';').replace('.', ',').getBytes(StandardCharsets.UTF_8));
    }
    assertThat(TrackFile.read(packed)).isEqualTo(TrackFile.read(file(HEADER + ROW)));
  }

  @Test
  void notesAboveTheTitlesAndBlankLinesChangeNothing() throws IOException {
    List<Estimate> plain = TrackFile.read(file(HEADER + ROW));
    String saved = "sep=,\nTuesday; the wet run\n\n" + HEADER + "  \n" + ROW + ",,,\n\u001a";
    assertThat(TrackFile.read(file(saved))).isEqualTo(plain);
  }

  @Test
  void aDataFramesNumbersAndMissingValuesGiveTheSameRows() throws IOException {
    List<Estimate> plain = TrackFile.read(file(HEADER + "1,48,11,90,,,,,,0,2,1,1,d,1,\n"));
    String saved = HEADER + "1,48,11,90,NA,NA,NA,NA,NA,0,2,1,1,\"d\",1.0,NA\n";
    assertThat(TrackFile.read(file(saved))).isEqualTo(plain);
  }

  @Test
  void aMissingColumnIsNamedAtTheTitlesAndNotAtANoteAboveThem() throws IOException {
    Path file = file("Tuesday\n" + HEADER.replace("alarm", "bell") + ROW);
    assertThatThrownBy(() -> TrackFile.read(file))
        .hasMessage(file + ", line 2: not a track of 'emap navigate': no column alarm");
  }
}
