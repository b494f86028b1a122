package org.emap.logs.row;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.emap.format.EmapException;

/** What went wrong in one log, and what had to be assumed, in memory that does not grow with it. */
public final class Tally {
  /** Line numbers given for each fault: enough to find it. */
  private static final int LINES_NAMED = 5;

  /** The share of bad records that is more than a glitch. */
  private static final double MANY = 0.05;

  private static final int QUOTED_CHARACTERS = 40;
  private static final int TITLES_NAMED = 12;

  private final String name;
  private final Map<String, Occurrences> faults = new LinkedHashMap<>();
  private final Map<String, Occurrences> remarks = new LinkedHashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private String place = "line";
  private long skipped;
  private String lostPosition = "";

  /** For the log that messages call by this name. */
  public Tally(String name) {
    this.name = name;
  }

  /** What messages call the log. */
  public String name() {
    return name;
  }

  /** Makes messages speak of records, for a format that has no lines. */
  public void countRecordsNotLines() {
    place = "record";
  }

  /** Counts a bad record. */
  public void skip(long line, String reason) {
    skipped++;
    count(faults, reason, line, "");
  }

  /** Counts a bad record. */
  public void skip(long line, BadRecord fault) {
    skipped++;
    count(faults, fault.reason(), line, fault.example());
  }

  /** Counts a record that is not bad, but about which the user should know something. */
  public void remark(long line, String remark) {
    count(remarks, remark, line, "");
  }

  /** Counts a record that says that it has no position, which is no fault of the log. */
  public void noFix(long line, String remark) {
    remark(line, remark);
    losePosition(remark);
  }

  /** Notes why a record that should have had a position has none. */
  public void losePosition(String why) {
    lostPosition = lostPosition.isEmpty() ? why : lostPosition;
  }

  /** The first cause given to {@link #losePosition}; empty if there was none. */
  public String lostPosition() {
    return lostPosition;
  }

  /** Says something about the whole log, once however often it is called. */
  public void warn(String warning) {
    warnings.add(warning);
  }

  /** The refusal of the log, to be thrown. */
  public EmapException refusal(String cause) {
    return new EmapException(name + ": " + cause);
  }

  /** The refusal of the log for what is at this line, to be thrown. */
  public EmapException refusal(long line, String cause) {
    return refusal(place + " " + line + ": " + cause);
  }

  /** The number of bad records. */
  public long skipped() {
    return skipped;
  }

  /** The fault that occurred most, in words; empty if there was none. */
  public String commonestFault() {
    return faults.values().stream()
        .max(Comparator.comparingLong(fault -> fault.count))
        .map(fault -> fault.describe(place))
        .orElse("");
  }

  /** Everything, a line each, for a log with this many good records. */
  public List<String> warnings(long good) {
    List<String> lines = new ArrayList<>(warnings);
    for (Occurrences remark : remarks.values()) {
      lines.add(remark.describe(place));
    }
    for (Occurrences fault : faults.values()) {
      lines.add("skipped " + fault.describe(place));
    }
    if (skipped > 1 && (double) skipped > MANY * (double) (good + skipped)) {
      lines.add(
          "many records are bad ("
              + skipped
              + ", against "
              + good
              + " good ones): the file is damaged or was misunderstood");
    }
    lines.replaceAll(line -> name + ": " + line);
    return List.copyOf(lines);
  }

  /** A piece of a file for a message: quoted, short and printable. */
  public static String quote(String text) {
    String shown =
        text.length() > QUOTED_CHARACTERS ? text.substring(0, QUOTED_CHARACTERS) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
  }

  /** The first of some titles or names for a message. */
  public static String quoteFirst(List<String> texts) {
    return texts.stream().limit(TITLES_NAMED).map(Tally::quote).collect(Collectors.joining(", "))
        + (texts.size() > TITLES_NAMED ? ", ..." : "");
  }

  private static void count(Map<String, Occurrences> all, String what, long line, String example) {
    Occurrences seen = all.get(what);
    if (seen == null) {
      seen = new Occurrences(example.isEmpty() ? what : what + ", as in " + quote(example));
      all.put(what, seen);
    }
    if (seen.count++ < LINES_NAMED) {
      seen.firstLines.add(line);
    }
  }

  private static final class Occurrences {
    private final String what;
    private final List<Long> firstLines = new ArrayList<>();
    private long count;

    Occurrences(String what) {
      this.what = what;
    }

    String describe(String place) {
      String plural = count == 1 ? "" : "s";
      String lines =
          firstLines.stream().sorted().map(String::valueOf).collect(Collectors.joining(", "));
      String more = count > LINES_NAMED ? ", ..." : "";
      return count + " record" + plural + " (" + place + plural + " " + lines + more + "): " + what;
    }
  }
}
