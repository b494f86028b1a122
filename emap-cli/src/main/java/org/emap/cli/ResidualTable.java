package org.emap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import org.emap.builder.BuildResult;
import org.emap.builder.SurveyPoint;
import org.emap.format.AtomicFile;
import org.emap.format.internal.CsvRows;

/** The table of {@code --residuals}: one row for every survey point. */
final class ResidualTable {
  private static final int DEGREE_DECIMALS = 9;
  private static final int METRE_DECIMALS = 3;

  /** A cell that begins with one of these is a formula to a spreadsheet. */
  private static final String FORMULA_SIGNS = "=+-@\t\r";

  private ResidualTable() {}

  static void write(BuildResult result, Path file) {
    AtomicFile.write(
        file,
        out -> {
          Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
          CsvRows table = new CsvRows(text, "file,line,lat,lon,fate,segment,offset");
          result.forEachPoint(point -> addRow(table, point));
          text.flush();
        });
  }

  /** A name that a spreadsheet would run is written as a path, which still names the same file. */
  private static void addRow(CsvRows table, SurveyPoint point) {
    String file = point.file();
    table
        .text(!file.isEmpty() && FORMULA_SIGNS.indexOf(file.charAt(0)) >= 0 ? "./" + file : file)
        .whole(point.line())
        .number(point.position().lat(), DEGREE_DECIMALS)
        .number(point.position().lon(), DEGREE_DECIMALS)
        .text(point.fate().label())
        .number(point.segment() == 0 ? Double.NaN : point.segment(), 0)
        .number(point.offset(), METRE_DECIMALS)
        .end();
  }
}
