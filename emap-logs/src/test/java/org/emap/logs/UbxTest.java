package org.emap.logs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.emap.logs.Logs.PLAIN;
import static org.emap.logs.Logs.gga;
import static org.emap.logs.Logs.read;
import static org.emap.logs.Receivers.START;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.emap.format.FixQuality;
import org.emap.format.SensorSample;
import org.emap.logs.Logs.Read;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UbxTest {
  private static final int GYRO = 5;
  private static final int FORCE_Z = 18;

  @Test
  void thePrecisePositionRefinesItsEpochInEitherOrder() {
    Read log =
        read(
            new Receivers().precise(0).pvt(0, 3, 0, 12).pvt(1, 3, 0, 12).precise(1).bytes(), PLAIN);
    assertThat(log.times()).containsExactly(START, START + 1);
    for (LogRecord record : log.records()) {
      assertThat(record.sample().lat()).isCloseTo(48.500000034, within(1e-12));
      assertThat(record.sample().lon()).isCloseTo(9.199999988, within(1e-12));
      assertThat(record.sample().height()).isCloseTo(447.9005, within(1e-9));
      assertThat(record.sample().sigma()).isEqualTo(0.0101);
      assertThat(record.sample().quality()).isEqualTo(FixQuality.FIXED);
      assertThat(record.sample().speed()).isEqualTo(12);
      assertThat(record.heading()).isEqualTo(1);
    }
  }

  @Test
  void noFixDamageAndOtherMessagesAreEachCounted() {
    byte[] bytes =
        new Receivers()
            .pvt(0, 3, 0, 0)
            .pvt(1, 3, 0, 0)
            .pvt(2, 0, 0, 0)
            .precise(2)
            .pvt(3, 1, 0, 0)
            .ubx(2, 0x15, ByteBuffer.allocate(16))
            .pvt(4, 3, 0, 0)
            .bytes();
    // The length of the second frame now reaches over the following ones.
    bytes[105] = 1;
    Read log = read(Arrays.copyOf(bytes, bytes.length - 1), PLAIN);
    assertThat(log.times()).containsExactly(START, START + 3);
    assertThat(log.sample(1).quality()).isEqualTo(FixQuality.DEAD_RECKONING);
    assertThat(log.report().skipped()).isEqualTo(2);
    assertThat(log.warnings()).contains("1 record (record 3): NAV-PVT reports no fix");
    assertThat(log.report().layout()).contains("1 UBX 0215");
  }

  /** The car gains 0.5 m/s each second. A tick is 4 cm, and the sensors count from power-on. */
  @ParameterizedTest
  @CsvSource({"10, 8388608, 1", "8, 1024, -1", "10, 0, 1"})
  void ticksBecomeSpeedsAndTheGyroTurnsAboutTheVertical(int wheel, int modulus, int up) {
    Receivers receiver = new Receivers();
    for (int tenth = 0; tenth <= 200; tenth++) {
      double t = tenth / 10.0;
      int ticks = (int) (distance(t) / 0.04);
      if (tenth % 2 == 0) {
        receiver.pvt(t, 3, distance(t), 5 + t / 2);
      }
      int count =
          modulus == 0 ? ticks - (int) (distance(t - 0.1) / 0.04) : (ticks + 8_388_000) % modulus;
      receiver.sensors(77_000 + 100 * tenth, GYRO, up * 4096, wheel, count, FORCE_Z, up * 10_045);
    }
    Read log = read(receiver.bytes(), PLAIN);
    SensorSample late = log.sample(191);
    assertThat(late.time()).isCloseTo(START + 19.1, within(1e-3));
    assertThat(late.hasFix()).isFalse();
    assertThat(late.speed()).isCloseTo(14.5, within(0.5));
    assertThat(late.yawRate()).isCloseTo(Math.toRadians(1), within(1e-9));
    assertThat(log.warnings()).isEmpty();
  }

  private static double distance(double t) {
    return 100 + 5 * t + t * t / 4;
  }

  @Test
  void aSpeedInputReplacesTheReceiversButTicksThatStandStillDoNot() {
    Receivers wired = new Receivers();
    Receivers unwired = new Receivers();
    for (int t = 0; t < 10; t++) {
      wired.pvt(t, 3, 12 * t, 12).sensors(1000 * t, 11, -11_900);
      unwired.pvt(t, 3, 12 * t, 12).sensors(1000 * t, 10, 0);
    }
    assertThat(read(wired.bytes(), PLAIN).sample(9).speed()).isEqualTo(-11.9);
    assertThat(read(unwired.bytes(), PLAIN).sample(9).speed()).isEqualTo(12);
    assertThat(read(unwired.bytes(), PLAIN).warnings()).contains("wheel ticks never follow");
  }

  @Test
  void besideNmeaTheProtocolThatSaysMoreIsRead() {
    Receivers plain = new Receivers();
    Receivers precise = new Receivers();
    for (int t = 0; t < 3; t++) {
      plain.text(gga("10000" + t)).pvt(t, 3, 0, 0);
      precise.text(gga("10000" + t)).pvt(t, 3, 0, 0).precise(t);
    }
    assertThat(read(plain.bytes(), PLAIN).warnings()).contains("read as NMEA");
    assertThat(read(precise.bytes(), PLAIN).report().format()).isEqualTo("u-blox UBX");
  }

  @Test
  void aLiveEpochIsPassedOnWithoutWaitingForTheNext() {
    byte[] arrived = new Receivers().pvt(0, 3, 0, 0).precise(0).pvt(1, 3, 0, 0).precise(1).bytes();
    try (LogReader reader = LogReader.open(LogSource.of(Logs.stalling(arrived), "stdin"), PLAIN)) {
      assertThat(reader.next().sample().time()).isEqualTo(START);
      assertThat(reader.next().sample().sigma()).isEqualTo(0.0101);
    }
  }
}
