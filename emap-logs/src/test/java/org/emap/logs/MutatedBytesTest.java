package org.emap.logs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.emap.logs.Logs.PLAIN;
import static org.emap.logs.Logs.gga;
import static org.emap.logs.Logs.gzip;
import static org.emap.logs.Logs.nmea;
import static org.emap.logs.Logs.read;
import static org.emap.logs.Logs.rmc;
import static org.emap.logs.Logs.sbet;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.emap.format.Crs;
import org.emap.format.EmapException;
import org.emap.format.SensorSample;
import org.emap.logs.Logs.Read;

/** Whatever happens to a log's bytes, the answer is valid records or our own one-line error. */
class MutatedBytesTest {
  private static final String POS_ROW = " 1 9 0.01 0.01 0.02 0.0 0.0 0.0 0.0 3.1 1.0 2.0 0.1\n";
  private static final List<String> TEXTS =
      List.of(
          "time,lat,lon,sigma,odometer,yaw_rate,quality\n0,48.5,9.25,1,0,0.1,fixed\n0.5,,,,5,0.1,\n1,48.6,9.25,1,9,0,4\n",
          """
          Run 1
          Date;UTC;"Lat (°)";Lon
          ;;deg;deg
          13/05/2018;12:00:00,5;48°30'0"N;"9,25"
          14.05.2018;1:00 PM;S 1 2;1 000,5
          """,
          "week tow x y\n2000 604799 500000 5316300\n2001 0 500010 5316310\n",
          """
          Inertial Explorer
          Datum: X
           Date GPSTime Latitude Longitude Q
          (MDY) (sec) (+/-D M S) (+/-D M S)
          05/07/2018 10.0 1 30 00.0 9 15 00.0 1
          05/07/2018 11.0 1 30 00.1 9 15 00.0 2
          """,
          "Applanix\nTIME, LATITUDE, LONGITUDE, EAST SD, NORTH SD\n(time)\n 1 48 9 1 1\n 2 48 9 1 1\n",
          gga("235959") + rmc("235959", "311223") + gga("000000"),
          (gga("235959")
                  + rmc("000000", "010124")
                  + nmea(
                      "GPGST,000000,1,1,1,1,1,1,1",
                      "GPZDA,000001,01,01,2024,,",
                      "GPHDT,1,T",
                      "GNGNS,000001,4830.0,N,00915.0,E,AN,9,1,1,1,,"))
              .replaceAll("\\*..", ""),
          "% ref pos : 45 00 00 9 00 00 5\n%  GPST e-baseline(m) n u Q ns a b c d e f g h ve(m/s)\n"
              + "2000 1.0 1 2 3"
              + POS_ROW
              + "%  UTC latitude(d'\") Q\n2018/05/07 12:00:00 1 2 3 4 5 6 7"
              + POS_ROW,
          "%  JST x-ecef(m) y z Q ns a b c d e f g h vx(m/s) yaw(deg)\n2000 1 4517590 0 4487348"
              + POS_ROW,
          "<?xml version='1.0'?><!DOCTYPE gpx><gpx><trk><trkseg><trkpt lat='1' lon='2'><ele>3</ele>"
              + "<time>2018-05-07T12:00:00Z</time></trkpt><!-- c --><trkpt lat='1' lon='2'><fix><![CDATA[3d]]></fix>"
              + "</trkpt></trkseg></trk></gpx>",
          ("{'crs':{'properties':{'name':'CRS84'}},'features':[{'properties':{'coordTimes':[['2018-05-07T12:00Z']]},"
                  + "'geometry':{'type':'MultiLineString','coordinates':[[[1,2,3],[4,5]]]}},"
                  + "{'geometry':{'geometries':[{'type':'Point','coordinates':[1,2]}]}}]}")
              .replace('\'', '"'));
  private static final List<byte[]> RECORDINGS =
      Stream.concat(
              Stream.of(
                      "plain.bag",
                      "lz4.bag",
                      "by-topic.bag",
                      "loose.mcap",
                      "zstd.mcap",
                      "first-half.db3")
                  .map(RosBagTest::bag),
              Stream.of(
                  new Receivers()
                      .pvt(0, 3, 0, 9)
                      .precise(0)
                      .sensors(5, 5, 9, 10, 3)
                      .pvt(1, 3, 9, 9)
                      .bytes(),
                  new Receivers()
                      .bestpos(0, 0)
                      .inspvas(1, 3)
                      .ascii("BESTVELA", 1, "SOL_COMPUTED,SINGLE,0,0,1,2")
                      .bytes(),
                  LoggerFormatsTest.VBO.getBytes(UTF_8),
                  LoggerFormatsTest.PHONE.getBytes(UTF_8),
                  GisPointsTest.points("'time':1,'v':2", "'time':2,'fix':'3d'").getBytes(UTF_8),
                  "year,doy,hour,min,sec,ms,lat (dms),NS,lon (dms),status\n2024,135,10,0,0,250,48.3,S,9.1,A\n"
                      .getBytes(UTF_8)))
          .toList();

  private static final byte[] SYNTAX = "\n\r\t ,;.:-+e09\"'$*%#<>/&[]{}()\0".getBytes(UTF_8);
  private static final List<ReadOptions> OPTIONS =
      List.of(
          PLAIN,
          PLAIN,
          PLAIN.withCrs(Crs.parse("+proj=utm +zone=32 +datum=WGS84")).withGpsWeek(2000),
          PLAIN.withColumns("time=1,lat=2,lon=3"));

  @Property(tries = 3000, seed = "5")
  void mutatedLogsGiveValidRecordsOrOurOwnError(
      @ForAll long seed, @ForAll @IntRange(max = 13) int kind) {
    Random random = new Random(seed);
    byte[] bytes = sample(kind);
    for (int changes = 1 + random.nextInt(5); changes > 0 && bytes.length > 0; changes--) {
      bytes = mutated(bytes, random);
    }
    check(bytes, random);
  }

  @Property(tries = 1500, seed = "6")
  void soDoBagsFramesAndPoints(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] bytes = RECORDINGS.get(random.nextInt(RECORDINGS.size())).clone();
    for (int changes = 1 + random.nextInt(5); changes > 0 && bytes.length > 8; changes--) {
      if (random.nextInt(4) == 0) {
        bytes = mutated(bytes, random);
      } else {
        // In place, so that it may hit a length and leave all else in step.
        int at = random.nextInt(bytes.length - 4);
        Arrays.fill(
            bytes,
            at,
            at + 1 + random.nextInt(4),
            (byte) (random.nextBoolean() ? 0x7f : random.nextInt()));
      }
    }
    check(bytes, random);
  }

  /** A checksum stops nearly all damage, so these frames have right sums and any content. */
  @Property(tries = 300, seed = "7")
  void soDoIntactFramesOfNoise(@ForAll long seed) {
    Random random = new Random(seed);
    Receivers receiver = new Receivers();
    int[] types = {0x0107, 0x0114, 0x0120, 0x2800, 0x1002};
    String[] words = {"SOL_COMPUTED", "INS_SOLUTION_GOOD", "48.5", "-1e300", "", "3"};
    boolean ubx = random.nextBoolean();
    for (int i = 0; i < 20; i++) {
      byte[] payload = new byte[random.nextInt(100)];
      random.nextBytes(payload);
      int type = types[random.nextInt(types.length)];
      if (ubx) {
        receiver.pvt(i, 3, 0, 9).ubx(type >> 8, type & 0xff, ByteBuffer.wrap(payload));
      } else {
        receiver.ascii(
            List.of("BESTPOSA", "BESTVELA", "INSPVAA", "INSPVAXA").get(i % 4),
            i,
            random
                .ints(payload.length / 4, 0, words.length)
                .mapToObj(at -> words[at])
                .collect(Collectors.joining(",")));
      }
    }
    check(receiver.bytes(), random);
  }

  private static void check(byte[] bytes, Random random) {
    ReadOptions options = OPTIONS.get(random.nextInt(OPTIONS.size()));
    try {
      Read log =
          random.nextBoolean()
              ? read(bytes, options)
              : read(LogSource.of(new ByteArrayInputStream(bytes), "stdin"), options);
      assertThat(log.records()).isNotEmpty().allMatch(MutatedBytesTest::isValid);
      assertThat(log.report().warnings()).noneMatch(warning -> warning.contains("\n"));
    } catch (EmapException refusal) {
      assertThat(refusal.getMessage()).contains(": ").doesNotContain("\n");
    }
  }

  private static boolean isValid(LogRecord record) {
    SensorSample sample = record.sample();
    boolean onEarth = Math.abs(sample.lat()) <= 90 && Math.abs(sample.lon()) <= 180;
    boolean nowhere = Double.isNaN(sample.lat()) && Double.isNaN(sample.lon());
    double[] others = {
      sample.time(), sample.height(), sample.sigma(), sample.speed(), sample.yawRate()
    };
    return (onEarth || nowhere)
        && Arrays.stream(others).noneMatch(Double::isInfinite)
        && !(record.heading() < 0 || record.heading() >= 360);
  }

  private static byte[] sample(int kind) {
    return switch (kind - TEXTS.size()) {
      case 0 -> sbet(604_799, 0, 1);
      case 1 -> gzip(TEXTS.get(0).getBytes(UTF_8));
      case 2 -> TEXTS.get(1).getBytes(Charset.forName("UTF-16"));
      default -> TEXTS.get(kind).getBytes(UTF_8);
    };
  }

  /** Replaces a stretch by nothing, a byte, a piece of syntax or another stretch; or cuts off. */
  private static byte[] mutated(byte[] bytes, Random random) {
    int from = random.nextInt(bytes.length);
    int to = Math.min(bytes.length, from + random.nextInt(random.nextBoolean() ? 2 : 12));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(bytes, 0, from);
    int other = random.nextInt(bytes.length);
    switch (random.nextInt(9)) {
      case 0 -> to = bytes.length;
      case 1, 2 -> out.write(random.nextInt(256));
      case 3, 4, 5 -> out.write(SYNTAX[random.nextInt(SYNTAX.length)]);
      case 6 -> out.write(bytes, other, Math.min(bytes.length - other, random.nextInt(60)));
      default -> {}
    }
    out.write(bytes, to, bytes.length - to);
    return out.toByteArray();
  }
}
