package org.emap.logs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.zip.GZIPOutputStream;
import org.emap.format.SensorSample;

/** Writes small logs and reads them back. */
final class Logs {
  static final ReadOptions PLAIN = ReadOptions.defaults();

  private Logs() {}

  /** All that a reader gave. */
  record Read(List<LogRecord> records, LogReport report) {
    SensorSample sample(int index) {
      return records.get(index).sample();
    }

    List<Double> times() {
      return records.stream().map(record -> record.sample().time()).toList();
    }

    String warnings() {
      return String.join("\n", report.warnings());
    }
  }

  static Read read(String text) {
    return read(text, PLAIN);
  }

  static Read read(String text, ReadOptions options) {
    return read(text.getBytes(UTF_8), options);
  }

  static Read read(byte[] bytes, ReadOptions options) {
    return inFile(bytes, file -> read(LogSource.of(file), options));
  }

  static Read read(LogSource source, ReadOptions options) {
    try (LogReader reader = LogReader.open(source, options)) {
      List<LogRecord> records = new ArrayList<>();
      for (LogRecord record = reader.next(); record != null; record = reader.next()) {
        records.add(record);
      }
      return new Read(records, reader.report());
    }
  }

  static SurveyLog survey(String text) {
    return inFile(text.getBytes(UTF_8), file -> SurveyLog.read(file, PLAIN));
  }

  /** The file's name says nothing about its format. */
  static <T> T inFile(byte[] bytes, Function<Path, T> action) {
    try {
      Path file = Files.write(Files.createTempFile("log", ".dat"), bytes);
      try {
        return action.apply(file);
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<SensorSample> drain(SensorStream stream) {
    List<SensorSample> samples = new ArrayList<>();
    for (SensorSample sample = stream.next(); sample != null; sample = stream.next()) {
      samples.add(sample);
    }
    return samples;
  }

  static double unix(String iso) {
    return Instant.parse(iso).toEpochMilli() / 1000.0;
  }

  /** Sentences with their dollar signs, checksums and line ends. */
  static String nmea(String... bodies) {
    StringBuilder text = new StringBuilder();
    for (String body : bodies) {
      int sum = body.chars().reduce(0, (a, b) -> a ^ b);
      text.append(String.format(Locale.ROOT, "$%s*%02X\r\n", body, sum));
    }
    return text.toString();
  }

  static String gga(String time) {
    return nmea("GNGGA," + time + ",4830.00000,N,00915.00000,W,4,12,0.8,100.5,M,47.5,M,,");
  }

  static String rmc(String time, String date) {
    return nmea("GNRMC," + time + ",A,4830.000,N,00915.000,W,36.0,90.5," + date + ",,,A");
  }

  /** Records at 30° S, 120° E, moving at 5 m/s and turning right, one for each time. */
  static byte[] sbet(double... times) {
    ByteBuffer bytes = ByteBuffer.allocate(136 * times.length).order(ByteOrder.LITTLE_ENDIAN);
    for (double time : times) {
      double[] position = {time, -Math.PI / 6, 2 * Math.PI / 3, 55.5, 3, -4, 1};
      double[] attitude = {0.01, 0.02, Math.toRadians(10), Math.toRadians(15)};
      bytes.asDoubleBuffer().put(position).put(attitude).put(new double[] {0, 0, 0, 0, 0, 0.25});
      bytes.position(bytes.position() + 136);
    }
    return bytes.array();
  }

  static byte[] gzip(byte[] bytes) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  static byte[] resource(String name) {
    try (InputStream in = Logs.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A live stream that has these bytes so far; to wait for more fails the test. */
  static InputStream stalling(byte[] arrived) {
    return new ByteArrayInputStream(arrived) {
      @Override
      public synchronized int read(byte[] into, int offset, int length) {
        if (available() == 0 && length > 0) {
          throw new AssertionError("the reader waits for more");
        }
        return super.read(into, offset, length);
      }
    };
  }
}
