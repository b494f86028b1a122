package org.emap.cli;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.emap.format.AtomicFile;
import org.emap.format.Decimals;
import org.emap.format.FixQuality;
import org.emap.format.SensorSample;
import org.emap.logs.LogReader;
import org.emap.logs.LogRecord;
import org.emap.logs.LogReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description = {
      "Writes a log as Emap's CSV, to show how it is understood.",
      "Reads CSV, NMEA, RTKLIB .pos, SBET, POSPac and Inertial Explorer text, GPX and GeoJSON,"
          + " gzipped or not. Only invalid records are left out."
    },
    footer = {
      "",
      "Examples:",
      "  emap convert rover.pos -o rover.csv",
      "  emap convert grid.txt --crs EPSG:25832 --columns easting=RW,northing=HW -o -"
    })
final class ConvertCommand implements Callable<Integer> {
  private static final String TITLES = "time,lat,lon,height,heading,sigma,quality,speed,yaw_rate\n";

  /** Metres of rounding that use up most of the default tolerance of a map. */
  private static final double COARSE = 0.05;

  @Parameters(paramLabel = "FILE", description = "The log; - is stdin.")
  private Path log;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT.csv",
      description = "The table to write; - is stdout.")
  private Path output;

  @Mixin private InputOptions input;
  @Mixin private Terminal terminal;

  @Override
  public Integer call() throws IOException {
    boolean toStdout = InputOptions.isStandardStream(output);
    if (!toStdout) {
      Outputs.require(List.of(output), List.of(log), terminal);
    }
    try (LogReader reader = LogReader.open(InputOptions.source(log), input.readOptions())) {
      if (toStdout) {
        write(reader, terminal.out(), InputOptions.isStandardStream(log));
      } else {
        AtomicFile.write(
            output,
            out -> write(reader, new OutputStreamWriter(out, StandardCharsets.UTF_8), false));
      }
      summarise(reader.report(), toStdout);
    }
    return 0;
  }

  private static void write(LogReader reader, Writer out, boolean live) throws IOException {
    StringBuilder text = new StringBuilder(TITLES);
    for (LogRecord record = reader.next(); record != null; record = reader.next()) {
      append(record, text);
      out.append(text);
      text.setLength(0);
      if (live) {
        out.flush();
      }
    }
    out.flush();
  }

  private static void append(LogRecord record, StringBuilder row) {
    SensorSample sample = record.sample();
    time(sample.time(), row).append(',');
    Decimals.append(row, sample.lat(), 9).append(',');
    Decimals.append(row, sample.lon(), 9).append(',');
    number(sample.height(), 4, row).append(',');
    number(record.heading(), 4, row).append(',');
    number(sample.sigma(), 4, row).append(',');
    if (sample.quality() != FixQuality.UNKNOWN) {
      row.append(sample.quality().name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
    number(sample.speed(), 6, row.append(',')).append(',');
    number(sample.yawRate(), 9, row).append('\n');
  }

  /** To the microsecond, which for Unix time is slow to write and seldom needed. */
  private static StringBuilder time(double seconds, StringBuilder row) {
    return number(seconds, Math.rint(seconds * 1000) / 1000 == seconds ? 3 : 6, row);
  }

  /** With three decimals, and up to {@code most} where they are not zeros. */
  private static StringBuilder number(double value, int most, StringBuilder row) {
    Decimals.append(row, value, most);
    for (int spare = most - 3; spare > 0 && Double.isFinite(value); spare--) {
      if (row.charAt(row.length() - 1) == '0') {
        row.setLength(row.length() - 1);
      }
    }
    return row;
  }

  private void summarise(LogReport report, boolean toStdout) {
    report.warnings().forEach(terminal::warn);
    if (report.rounding() > COARSE) {
      terminal.warn(
          Terminal.format(
              "%s: its coordinates are rounded to %.2f m, which cannot support a map within 5 cm",
              report.name(), report.rounding()));
    }
    if (report.drives() > 1) {
      terminal.warn(
          report.name()
              + ": the table does not mark where each of its "
              + report.drives()
              + " drives begins; build from the original");
    }
    String summary =
        Terminal.format(
            "%s: %s%s; %d records read, %d skipped",
            report.name(),
            report.format(),
            report.layout().isEmpty() ? "" : " (" + report.layout() + ")",
            report.records(),
            report.skipped());
    if (toStdout) {
      terminal.note(summary);
    } else {
      terminal.say(summary);
    }
  }
}
