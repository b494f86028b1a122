package org.emap.logs.table;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.emap.logs.io.TextLine;
import org.emap.logs.row.Tally;

/** Who wrote a table, which settles what its titles leave open. */
enum Dialect {
  CSV("CSV"),
  /** Its time is seconds of the GPS week, and it repeats the height's title. */
  POSPAC("POSPac text"),
  /** Its Q runs from 1, the best, to 6, and its columns of text may be blank or hold spaces. */
  INERTIAL_EXPLORER("Inertial Explorer text");

  private final String label;

  Dialect(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }

  static Dialect of(List<TextLine> preamble, Header header) {
    for (TextLine line : preamble) {
      if (line.text().contains("Inertial Explorer") || line.text().contains("GrafNav")) {
        return INERTIAL_EXPLORER;
      }
      if (line.text().contains("Applanix") || line.text().contains("POS Export")) {
        return POSPAC;
      }
    }
    String titles = header.line().text();
    if (titles.contains("H-Ell") || titles.contains("H-MSL") || titles.contains("X-ECEF")) {
      return INERTIAL_EXPLORER;
    }
    return titles.contains("TIME, DISTANCE, EASTING") ? POSPAC : CSV;
  }

  /** Warns if the export's report names a datum other than ours. */
  void checkDatum(List<TextLine> preamble, Tally tally) {
    if (this == CSV) {
      return;
    }
    Pattern named = Pattern.compile("^\\s*(?:Datum|Mapping frame datum):\\s*([^,;]+)");
    for (TextLine line : preamble) {
      Matcher datum = named.matcher(line.text());
      if (datum.find() && !datum.group(1).toUpperCase(Locale.ROOT).startsWith("WGS")) {
        tally.warn("its datum " + Tally.quote(datum.group(1).strip()) + " is read as WGS 84");
      }
    }
  }
}
