package org.emap.cli;

import java.util.List;
import org.emap.format.SensorSample;
import org.emap.navigator.Estimate;
import org.emap.navigator.FixUse;

/** What a track amounts to, gathered row by row in constant memory. */
final class TrackSummary {
  /** Bins of the LPPL histogram: 1 % wide from a centimetre, which reaches 200 km. */
  private static final int BINS = 1700;

  private static final double LEAST_LPPL = 0.01;
  private static final double BIN_WIDTH = Math.log(1.01);

  private final long[] lppl = new long[BINS];
  private boolean hasSpeed;
  private boolean hasYawRate;
  private long rows;
  private long onMap;
  private long alarms;
  private long used;
  private long rejected;
  private double firstTime;
  private double lastTime;

  void add(Estimate estimate) {
    firstTime = rows++ == 0 ? estimate.time() : firstTime;
    lastTime = estimate.time();
    onMap += estimate.lane().isPresent() ? 1 : 0;
    alarms += estimate.alarm() ? 1 : 0;
    used += estimate.gnss() == FixUse.USED ? 1 : 0;
    rejected += estimate.gnss() == FixUse.REJECTED ? 1 : 0;
    double bin = Math.log(estimate.levels().lppl() / LEAST_LPPL) / BIN_WIDTH;
    lppl[(int) Math.max(0, Math.min(BINS - 1, Math.rint(bin)))]++;
  }

  void add(SensorSample sample) {
    hasSpeed |= !Double.isNaN(sample.speed());
    hasYawRate |= !Double.isNaN(sample.yawRate());
  }

  long rows() {
    return rows;
  }

  /** The time covered so far, for people. */
  String duration() {
    long seconds = Math.round(lastTime - firstTime);
    return Terminal.format("%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
  }

  /** The lines that tell of a track with at least one row. */
  List<String> lines(String track, boolean hasMap) {
    return List.of(
        Terminal.format("%s: %s over %s", track, rowCount(rows), duration()),
        Terminal.format("  fixes   used in %s, rejected in %,d", rowCount(used), rejected),
        "  sensors "
            + (hasSpeed ? "speed" : "no speed")
            + (hasYawRate ? ", yaw rate" : ", no yaw rate"),
        hasMap
            ? Terminal.format(
                "  lane    named %.1f %% of the time, alarm on %.1f %%",
                100.0 * onMap / rows, 100.0 * alarms / rows)
            : "  lane    none without --map, so the alarm is always on",
        Terminal.format(
            "  LPPL    median %.2f m, 95 %% below %.2f m", quantile(0.5), quantile(0.95)));
  }

  /** Whether no row names a lane. */
  boolean isNeverOnMap() {
    return onMap == 0;
  }

  private static String rowCount(long count) {
    return Terminal.format("%,d %s", count, count == 1 ? "row" : "rows");
  }

  private double quantile(double share) {
    int bin = 0;
    for (long below = lppl[0]; below < share * rows; below += lppl[bin]) {
      bin++;
    }
    return LEAST_LPPL * Math.exp(bin * BIN_WIDTH);
  }
}
