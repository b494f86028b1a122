package org.emap.logs.formats;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.emap.logs.io.NotALog;
import org.emap.logs.row.Tally;

/**
 * Names the files that are given by mistake or that need another program first, with the remedy.
 */
final class OtherFiles {
  private static final String FROM_GIS = "; convert it with ogr2ogr out.gpkg FILE";

  /** How a file begins, with a character for each byte, and what to say. */
  private static final String[][] BY_START = {
    {"PK\3\4.*xl/", "an xlsx workbook; save it as CSV"},
    {
      "PK\3\4.*\\.kml",
      "KMZ; unpack it, and convert its KML with gpsbabel -i kml -f FILE -o gpx -F out.gpx"
    },
    {"PK\3\4", "a zip archive or a workbook; unpack it, or save it as CSV"},
    {"\u00d0\u00cf\21\u00e0", "an Office document; save it as CSV"},
    {"\\x00\\x00'\n.{24}\u00e8\3", "a Shapefile" + FROM_GIS},
    {"fgb\3", "FlatGeobuf" + FROM_GIS},
    {
      "[^\n]{60}(RINEX VERSION|CRINEX VERS)",
      "RINEX, which holds raw measurements and no positions; solve it with RTKLIB's rnx2rtkp, and give the .pos file"
    },
    {"#ROS(BAG|RECORD) V1", "a bag of an early ROS; convert it with rosbag fix"},
    {"rosbag2_bagfile_information", "the description of a ROS 2 bag; give its folder"},
    {"(MDF     |UnFinMF )", "an ASAM MDF recording; export its channels as CSV"},
    {"ULog", "a PX4 log; convert it with ulog2csv"},
    {"LASF", "a point cloud, not a trajectory"},
    {"PAR1", "a Parquet table; save it as CSV"},
    {
      "(\u00d4\u00c3\u00b2\u00a1|\n\r\r\n.{4}M<\\+)",
      "a network capture; extract the receiver's stream from it"
    },
    {"\u0089EMAP", "a map, not a log"},
    {"%PDF", "a PDF document"},
    {"(\u0089PNG|\u00ff\u00d8\u00ff)", "a picture"},
    {"\u00fd7zXZ", "packed with xz; unpack it"},
    {"(\37\u008b|\\(\u00b5/\u00fd|BZh)", "compressed twice; unpack it"},
    {".{257}ustar", "a tar archive; unpack it"},
  };

  /**
   * What a receiver's stream holds anywhere. Such a stream may also have NMEA, which goes first.
   */
  private static final String[][] BY_CONTENT = {
    {
      "(\\$@....[\\x08-\\xfc][\\x00-\\x10].*?){3}",
      "Septentrio SBF; convert it with sbf2asc from RxTools, or log NMEA beside it"
    },
    {"(\u00e7.{71}){5}", "OxTS NCOM; export it as CSV with NAVsolve or NcomToCsv"},
    {
      "<(BESTPOS|INSPVA)\\w* ",
      "NovAtel's abbreviated ASCII, which has no checksums; turn it into ASCII or binary with NovAtel Convert"
    },
  };

  private static final List<Pattern> START_PATTERNS = compile(BY_START);
  private static final List<Pattern> CONTENT_PATTERNS = compile(BY_CONTENT);

  /** Bytes that are searched. */
  private static final int SEARCHED = 8192;

  private OtherFiles() {}

  private static List<Pattern> compile(String[][] table) {
    return Arrays.stream(table).map(entry -> Pattern.compile(entry[0], Pattern.DOTALL)).toList();
  }

  /** Refuses a file whose first bytes leave no doubt that it is something else. */
  static void refuseByStart(String start, String name) {
    for (int i = 0; i < BY_START.length; i++) {
      if (START_PATTERNS.get(i).matcher(searched(start)).lookingAt()) {
        throw NotALog.refusal(name, "it is " + BY_START[i][1]);
      }
    }
  }

  /** Refuses the stream of a receiver whose protocol is not read. */
  static void refuseByContent(String start, String name) {
    for (int i = 0; i < BY_CONTENT.length; i++) {
      if (CONTENT_PATTERNS.get(i).matcher(searched(start)).find()) {
        throw NotALog.refusal(name, "it is " + BY_CONTENT[i][1]);
      }
    }
  }

  private static String searched(String start) {
    return start.substring(0, Math.min(start.length(), SEARCHED));
  }

  /** What to say of XML with this root, which is not GPX. */
  static String ofXml(String root) {
    return switch (root) {
      case "kml" -> "it is KML; convert it with gpsbabel -i kml -f FILE -o gpx -F out.gpx";
      case "OpenDRIVE", "osm" -> "it is a map, not a log; read it with emap import";
      default -> "it is XML of type " + Tally.quote(root) + ", not GPX";
    };
  }
}
