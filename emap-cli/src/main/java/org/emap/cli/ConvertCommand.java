package org.emap.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.emap.format.FixQuality;
import org.emap.format.SensorSample;
import org.emap.format.internal.CsvRows;
import org.emap.logs.LogReader;
import org.emap.logs.LogRecord;
import org.emap.logs.LogReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    customSynopsis = "emap convert FILE -o OUT.csv [OPTIONS]",
    description = {
      "Write a log as Emap's CSV, to see how it is understood.",
      "Reads CSV, NMEA, u-blox UBX, NovAtel, ROS bags, RTKLIB .pos, SBET, POSPac and Inertial Explorer text, VBOX, GnssLogger, GPX, GeoJSON and GeoPackage, compressed or not. What is left out is counted."
    },
    footer = {
      "",
      "Examples:",
      "  emap convert rover.pos -o rover.csv",
      "  emap convert grid.txt --crs EPSG:25832 --columns easting=RW,northing=HW -o -"
    })
final class ConvertCommand implements Runnable {
  private static final String TITLES = "time,lat,lon,height,heading,sigma,quality,speed,yaw_rate";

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

  private boolean hasPosition;

  @Override
  public void run() {
    boolean toStdout = InputOptions.isStandardStream(output);
    if (!toStdout) {
      Outputs.require(List.of(output), List.of(log), terminal);
      Outputs.checkTableName(output, terminal);
    }
    try (LogReader reader = LogReader.open(InputOptions.source(log), input.readOptions())) {
      if (toStdout) {
        // checkError flushes a live row out at once, and tells when the reader has gone.
        PrintWriter out = terminal.out();
        boolean live = InputOptions.isStandardStream(log);
        write(reader, out, () -> !live || !out.checkError());
        out.flush();
      } else {
        Outputs.writeText(output, text -> write(reader, text, () -> true));
      }
      summarise(reader.report(), toStdout);
    }
  }

  /** Writes the table, and after each row asks whether to go on. */
  private void write(LogReader reader, Writer out, BooleanSupplier goesOn) {
    // A log that is refused at its first record leaves nothing on stdout.
    LogRecord record = reader.next();
    CsvRows rows = new CsvRows(out, TITLES);
    while (record != null) {
      write(record, rows);
      record = goesOn.getAsBoolean() ? reader.next() : null;
    }
  }

  private void write(LogRecord record, CsvRows rows) {
    SensorSample sample = record.sample();
    hasPosition |= !Double.isNaN(sample.lat());
    // Microseconds of Unix time are slow to write, and seldom needed.
    rows.number(sample.time(), 3, Math.rint(sample.time() * 1000) / 1000 == sample.time() ? 3 : 6)
        .number(sample.lat(), 9)
        .number(sample.lon(), 9)
        .number(sample.height(), 3, 4)
        .number(record.heading(), 3, 4)
        .number(sample.sigma(), 3, 4)
        .text(label(sample.quality()))
        .number(sample.speed(), 3, 6)
        .number(sample.yawRate(), 3, 9)
        .end();
  }

  private static String label(FixQuality quality) {
    return switch (quality) {
      case UNKNOWN -> "";
      case DEAD_RECKONING -> "dead-reckoning";
      case SINGLE -> "single";
      case DIFFERENTIAL -> "differential";
      case FLOAT -> "float";
      case FIXED -> "fixed";
    };
  }

  private void summarise(LogReport report, boolean toStdout) {
    report.warnings().forEach(terminal::warn);
    if (!hasPosition) {
      terminal.warn(
          report.name()
              + ": it has no positions, only a speed or a yaw rate, so it can only accompany another log");
    }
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
