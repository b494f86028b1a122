package org.emap.logs.gis;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.emap.format.EmapException;
import org.emap.format.FixQuality;
import org.emap.format.LatLon;
import org.emap.logs.io.NotALog;
import org.emap.logs.io.Spool;
import org.emap.logs.row.BadRecord;
import org.emap.logs.row.Clock;
import org.emap.logs.row.Reading;
import org.emap.logs.row.Row;
import org.emap.logs.row.RowSource;
import org.emap.logs.table.ColumnChoices;
import org.emap.logs.table.PropertyReader;
import org.jspecify.annotations.Nullable;

/**
 * The points of a layer as drives. A layer has no order of its own, so points with dates are sorted
 * by them, and others must lie along a path in the order of the file.
 */
@SuppressWarnings("EnumOrdinal") // they are stored only until the points are read back
final class PointLayer implements RowSource {
  /** The properties whose value changes from one drive to the next. */
  private static final Pattern DRIVE =
      Pattern.compile(
          "(?i)(track|trip|drive|run|pass|vehicle|trajectory)_?(seg_?)?(f?id|name|no)|trip|drive|run|pass");

  /** Metres between points without times, at most, for them to be taken for a drive. */
  private static final double LONGEST_STEP = 50;

  /** The share of the steps that must be that short; the others may lie between drives. */
  private static final double SHORT_SHARE = 0.8;

  private static final int FEWEST_UNTIMED = 3;
  static final int MOST_PROPERTIES = 256;
  private static final int WIDTH = 13;
  private static final int TIME = 0;
  private static final int DRIVE_NUMBER = 1;
  private static final int LINE = 2;

  private final ColumnChoices columns;
  private final Reading reading;
  private final Spool points;
  private final Set<String> titles = new LinkedHashSet<>();
  private final Map<List<String>, Integer> drives = new HashMap<>();
  private @Nullable PropertyReader properties;
  private @Nullable EmapException refusal;
  private @Nullable LatLon last;
  private int shortSteps;
  private int timed;
  private int dated;
  private int @Nullable [] order;
  private int next;

  PointLayer(ColumnChoices columns, Reading reading) {
    this.columns = columns;
    this.reading = reading;
    points = reading.closeLater(new Spool(WIDTH));
  }

  /** Takes a located point. A refusal waits, as the file may yet have lines to read instead. */
  void add(Row row, Map<String, String> values) throws BadRecord, IOException {
    if (refusal != null) {
      return;
    }
    double height = row.height;
    try {
      if (properties == null
          || (titles.size() < MOST_PROPERTIES && !titles.containsAll(values.keySet()))) {
        values.keySet().stream().limit(MOST_PROPERTIES).forEach(titles::add);
        properties = new PropertyReader(List.copyOf(titles), columns, reading);
      }
      properties.read(titles.stream().map(title -> values.getOrDefault(title, "")).toList(), row);
    } catch (EmapException e) {
      refusal = e;
      return;
    }
    // A flat layer that was given a third coordinate has zeros there.
    row.height = Math.abs(height) > 0 || Double.isNaN(row.height) ? height : row.height;
    List<String> drive =
        titles.stream()
            .filter(DRIVE.asMatchPredicate())
            .map(title -> values.getOrDefault(title, ""))
            .toList();
    store(row, drives.computeIfAbsent(drive, absent -> drives.size()));
  }

  private void store(Row row, int drive) throws IOException {
    points.add(
        row.time,
        drive,
        (double) row.line,
        row.clock.ordinal(),
        row.quality.ordinal(),
        row.lat,
        row.lon,
        row.height,
        row.heading,
        row.sigma,
        row.speed,
        row.yawRate,
        row.odometer);
    timed += Double.isNaN(row.time) ? 0 : 1;
    dated += !Double.isNaN(row.time) && row.clock == Clock.UTC ? 1 : 0;
    if (Math.abs(row.lat) <= 90 && Math.abs(row.lon) <= 180) {
      LatLon here = new LatLon(row.lat, row.lon);
      shortSteps += last == null || last.distanceTo(here) < LONGEST_STEP ? 1 : 0;
      last = here;
    }
  }

  @Override
  public boolean next(Row row) throws IOException {
    if (order == null) {
      order = sort();
    }
    if (next == order.length) {
      return false;
    }
    int at = order[next++];
    row.clear((long) points.get(at, LINE));
    row.time = points.get(at, TIME);
    row.drive = (int) points.get(at, DRIVE_NUMBER);
    // The other values follow in the order in which they were stored.
    int field = LINE;
    row.clock = Clock.values()[(int) points.get(at, ++field)];
    row.quality = FixQuality.values()[(int) points.get(at, ++field)];
    row.lat = points.get(at, ++field);
    row.lon = points.get(at, ++field);
    row.height = points.get(at, ++field);
    row.heading = points.get(at, ++field);
    row.sigma = points.get(at, ++field);
    row.speed = points.get(at, ++field);
    row.yawRate = points.get(at, ++field);
    row.odometer = points.get(at, ++field);
    return true;
  }

  private int[] sort() throws IOException {
    if (refusal != null) {
      throw refusal;
    }
    int size = points.size();
    if (timed == 0 && last != null) {
      if (size < FEWEST_UNTIMED || shortSteps < SHORT_SHARE * size) {
        throw NotALog.refusal(
            reading.tally().name(),
            "its points have no time and do not follow a path; if a property is their time, give --columns time=NAME");
      }
      reading.tally().warn("its points have no time, and are joined in the order of the file");
    }
    double[] times = new double[size];
    int[] numbers = new int[size];
    for (int i = 0; i < size; i++) {
      // Bare seconds may start again with each drive, so only dates are sorted.
      times[i] = dated == size ? points.get(i, TIME) : 0;
      numbers[i] = (int) points.get(i, DRIVE_NUMBER);
    }
    return IntStream.range(0, size)
        .boxed()
        .sorted(
            Comparator.comparingInt((Integer i) -> numbers[i]).thenComparingDouble(i -> times[i]))
        .mapToInt(i -> i)
        .toArray();
  }
}
