package org.emap.logs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.emap.logs.Logs.PLAIN;
import static org.emap.logs.Logs.read;
import static org.emap.logs.Receivers.START;

import java.nio.charset.StandardCharsets;
import org.emap.format.FixQuality;
import org.emap.format.SensorSample;
import org.emap.logs.Logs.Read;
import org.junit.jupiter.api.Test;

class NovatelTest {
  private static final String BESTPOS =
      "SOL_COMPUTED,NARROW_INT,48.5,9.2,400.0,47.5,WGS84,0.25,0.25,0.5,\"0\",1.0,0.0";
  private static final String INSPVA =
      "2314,208818.0,48.5001,9.2,446.0,3.0,4.0,0.0,0.0,0.0,53.0,INS_SOLUTION_GOOD";

  @Test
  void asciiAndBinaryGiveTheSameRecordsAmongPromptsAndReplies() {
    Read binary = read(new Receivers().text("\r\n<OK\r\n[COM1]").bestpos(0, 0).bytes(), PLAIN);
    assertThat(binary.records())
        .containsExactly(
            new LogRecord(
                new SensorSample(
                    START, 48.5, 9.2, 447.5, 0.25, FixQuality.FIXED, Double.NaN, Double.NaN),
                Double.NaN))
        .isEqualTo(
            read(new Receivers().text("<OK\r\n[COM1]").ascii("BESTPOSA", 0, BESTPOS).bytes(), PLAIN)
                .records());
    assertThat(read(new Receivers().inspvas(0, 3).bytes(), PLAIN).records())
        .containsExactly(
            new LogRecord(
                new SensorSample(
                    START, 48.5001, 9.2, 446, Double.NaN, FixQuality.UNKNOWN, 5, Double.NaN),
                53))
        .isEqualTo(read(new Receivers().ascii("INSPVASA", 0, INSPVA).bytes(), PLAIN).records());
  }

  @Test
  void theHeightOfInspvaxIsAboveTheGeoid() {
    String fields =
        "INS_SOLUTION_GOOD,INS_RTKFLOAT,48.5,9.2,400.0,47.5,3.0,4.0,0,0,0,53.0,0.25,0.25,0.5";
    assertThat(read(new Receivers().ascii("INSPVAXA", 0, fields).bytes(), PLAIN).records())
        .containsExactly(
            new LogRecord(
                new SensorSample(START, 48.5, 9.2, 447.5, 0.25, FixQuality.FLOAT, 5, Double.NaN),
                53));
  }

  @Test
  void theAntennaIsUsedUntilTheInertialUnitIsAlignedAndThenLendsItsAccuracy() {
    Receivers receiver = new Receivers();
    for (int t = 0; t < 12; t++) {
      receiver.bestpos(t, 0).inspvas(t + 0.25, t < 6 ? 1 : 3).inspvas(t + 0.75, t < 6 ? 1 : 3);
    }
    Read log = read(receiver.bytes(), PLAIN);
    assertThat(log.records().stream().map(record -> record.sample().lat()).toList())
        .isSorted()
        .contains(48.5, 48.5001);
    assertThat(log.records()).allMatch(record -> record.sample().sigma() == 0.25);
    assertThat(log.warnings()).contains("12 records", "BESTPOS is not used while there is INSPVA");
  }

  @Test
  void aWrongChecksumNoSolutionAndAnotherDatumAreEachSaid() {
    byte[] bytes =
        new Receivers()
            .bestpos(0, 0)
            .bestpos(1, 1)
            .ascii("BESTPOSA", 2, BESTPOS)
            .ascii("BESTPOSA", 3, BESTPOS.replace("WGS84", "TOY"))
            .bytes();
    bytes[40]++;
    bytes[300]++;
    Read log = read(bytes, PLAIN);
    assertThat(log.times()).containsExactly(START + 3);
    assertThat(log.report().skipped()).isEqualTo(2);
    assertThat(log.warnings()).contains("BESTPOS reports no fix", "another datum");
  }

  @Test
  void asciiThatATerminalSavedAsUtf16IsRead() {
    String text = new String(new Receivers().ascii("BESTPOSA", 0, BESTPOS).bytes(), UTF_8);
    assertThat(read(text.getBytes(StandardCharsets.UTF_16), PLAIN).times()).containsExactly(START);
  }
}
