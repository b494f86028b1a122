package org.emap.cli;

import java.nio.file.Path;
import org.emap.builder.BuildResult;
import org.emap.builder.SurveyPoint;
import org.emap.format.internal.CsvRows;

/** The table of {@code --residuals}: one row for every survey point. */
final class ResidualTable {
  private static final int DEGREE_DECIMALS = 9;
  private static final int METRE_DECIMALS = 3;

  private ResidualTable() {}

  static void write(BuildResult result, Path file) {
    Outputs.writeText(
        file,
        text -> {
          CsvRows table = new CsvRows(text, "file,line,lat,lon,fate,segment,offset");
          result.forEachPoint(point -> addRow(table, point));
        });
  }

  /** A name that a spreadsheet would run is written as a path, which still names the same file. */
  private static void addRow(CsvRows table, SurveyPoint point) {
    String file = point.file();
    table
        .text(CsvRows.isFormula(file) ? "./" + file : file)
        .whole(point.line())
        .number(point.position().lat(), DEGREE_DECIMALS)
        .number(point.position().lon(), DEGREE_DECIMALS)
        .text(point.fate().label())
        .number(point.segment() == 0 ? Double.NaN : point.segment(), 0)
        .number(point.offset(), METRE_DECIMALS)
        .end();
  }
}
