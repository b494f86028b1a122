package org.emap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.OutputStreamWriter;
import java.nio.file.Path;
import org.emap.builder.BuildResult;
import org.emap.builder.SurveyPoint;
import org.emap.format.AtomicFile;
import org.emap.format.Decimals;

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
          CsvWriter table =
              CsvWriter.builder()
                  .lineDelimiter(LineDelimiter.LF)
                  .build(new OutputStreamWriter(out, UTF_8));
          table.writeRecord("file", "line", "lat", "lon", "fate", "segment", "offset");
          result.forEachPoint(point -> table.writeRecord(row(point)));
          table.flush();
        });
  }

  private static String[] row(SurveyPoint point) {
    String file = point.file();
    return new String[] {
      !file.isEmpty() && FORMULA_SIGNS.indexOf(file.charAt(0)) >= 0 ? "./" + file : file,
      Integer.toString(point.line()),
      Decimals.format(point.position().lat(), DEGREE_DECIMALS),
      Decimals.format(point.position().lon(), DEGREE_DECIMALS),
      point.fate().label(),
      point.segment() == 0 ? "" : Integer.toString(point.segment()),
      Decimals.format(point.offset(), METRE_DECIMALS)
    };
  }
}
