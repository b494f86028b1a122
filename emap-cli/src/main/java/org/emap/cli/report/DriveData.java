package org.emap.cli.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.emap.format.LatLon;
import org.emap.format.MapPlane;
import org.emap.format.SensorSample;
import org.emap.format.Trajectory;
import org.emap.navigator.Estimate;
import org.emap.navigator.Evaluation;
import org.emap.navigator.Evaluation.Epoch;
import org.emap.navigator.Evaluation.Verdict;
import org.emap.navigator.FixUse;
import org.emap.navigator.LaneHypothesis;
import org.emap.navigator.Tracks;
import org.jspecify.annotations.Nullable;

/** The page's track, truth and fixes. Times are seconds from the track's first row. */
final class DriveData {
  /** Of rows, of truth points, and of each kind of fix: two hours at 10 Hz. */
  private static final int MAX_POINTS = 72_001;

  /** Seconds. A track's times are rounded to the millisecond, and a log's are not. */
  private static final double ROUNDING = 5e-4;

  /** Seconds for which an epoch's error is shown on the rows after it, as under a 1 Hz truth. */
  private static final double ERROR_HOLD = 1.05;

  private static final Map<FixUse, String> FIX_NAMES =
      Map.of(FixUse.USED, "used", FixUse.REJECTED, "rejected", FixUse.NONE, "unseen");

  private final MapPlane plane;
  private final List<Estimate> track;
  private final List<String> notes;
  private final double[] times;

  private record ScoredEstimate(Estimate estimate, double error) {}

  DriveData(MapPlane plane, List<Estimate> track, List<String> notes) {
    this.plane = plane;
    this.track = track;
    this.notes = notes;
    times = track.stream().mapToDouble(Estimate::time).toArray();
  }

  ObjectNode with(List<SensorSample> log, @Nullable Evaluation evaluation) {
    List<Epoch> epochs = evaluation == null ? List.of() : evaluation.epochs();
    List<ScoredEstimate> rows = thinned(withErrors(epochs));
    ObjectNode data = columns(rows.stream().map(ScoredEstimate::estimate).toList());
    ObjectNode spans = data.putObject("spans");
    ArrayNode outages = spans.putArray("outage");
    Tracks.outages(track).forEach(outage -> outages.add(span(outage.from(), outage.to())));
    spans.set("alarm", spans(track, Estimate::time, Estimate::alarm));
    spans.set("mismatch", spans(epochs, Epoch::time, e -> e.verdict() == Verdict.MISMATCH));
    if (evaluation != null) {
      data.set("error", Json.column(rows, 2, ScoredEstimate::error));
      data.set("truth", truth(evaluation.truth()));
    }
    if (!log.isEmpty()) {
      data.set("fixes", fixes(log));
    }
    return data;
  }

  private List<ScoredEstimate> withErrors(List<Epoch> epochs) {
    List<ScoredEstimate> rows = new ArrayList<>();
    int next = 0;
    for (Estimate row : track) {
      while (next < epochs.size() && epochs.get(next).time() <= row.time() + ROUNDING) {
        next++;
      }
      boolean known = next > 0 && row.time() - epochs.get(next - 1).time() < ERROR_HOLD;
      rows.add(new ScoredEstimate(row, known ? epochs.get(next - 1).error() : Double.NaN));
    }
    return rows;
  }

  /** Keeps the worst row of each group, so that thinning hides no peak. */
  private List<ScoredEstimate> thinned(List<ScoredEstimate> rows) {
    int stride = Thinning.stride(rows.size(), MAX_POINTS);
    if (stride > 1) {
      notes.add(
          String.format(
              Locale.ROOT,
              "Of each %d of the track's %,d rows, the worst is shown; figures and shading use all.",
              stride,
              rows.size()));
    }
    Comparator<ScoredEstimate> badness =
        Comparator.<ScoredEstimate>comparingDouble(
                row -> Double.isNaN(row.error()) ? 0 : row.error())
            .thenComparingDouble(row -> row.estimate().levels().lppl());
    return IntStream.iterate(0, i -> i < rows.size(), i -> i + stride)
        .mapToObj(i -> rows.subList(i, Math.min(rows.size(), i + stride)))
        .map(group -> group.stream().max(badness).orElseThrow())
        .toList();
  }

  private ObjectNode columns(List<Estimate> rows) {
    PackedPath path = new PackedPath(plane);
    rows.forEach(row -> path.add(row.position()));
    ObjectNode data = Json.object();
    data.set("time", Json.column(rows, 3, row -> row.time() - times[0]));
    data.set("path", path.json());
    data.set("heading", Json.column(rows, 0, Estimate::heading));
    data.set("segment", laneColumn(rows, LaneHypothesis::segment));
    data.set("lane", laneColumn(rows, LaneHypothesis::lane));
    data.set("lanes", laneColumn(rows, LaneHypothesis::lanes));
    data.set("occupancy", Json.column(rows, 2, Estimate::muLo));
    data.set("lppl", Json.column(rows, 2, row -> row.levels().lppl()));
    data.set("alarm", Json.column(rows, 0, row -> row.alarm() ? 1 : 0));
    return data;
  }

  private static ArrayNode laneColumn(List<Estimate> rows, ToIntFunction<LaneHypothesis> value) {
    return Json.column(
        rows, 0, row -> row.lane().isPresent() ? value.applyAsInt(row.lane().get()) : Double.NaN);
  }

  /** Each from the first sample that has a property to the next that has not. */
  private <T> ArrayNode spans(List<T> samples, ToDoubleFunction<T> time, Predicate<T> property) {
    ArrayNode spans = Json.array();
    double from = Double.NaN;
    for (T sample : samples) {
      if (property.test(sample) && Double.isNaN(from)) {
        from = time.applyAsDouble(sample);
      } else if (!property.test(sample) && !Double.isNaN(from)) {
        spans.add(span(from, time.applyAsDouble(sample)));
        from = Double.NaN;
      }
    }
    if (!Double.isNaN(from)) {
      spans.add(span(from, time.applyAsDouble(samples.get(samples.size() - 1))));
    }
    return spans;
  }

  private ArrayNode span(double from, double to) {
    return Json.numbers(3, from - times[0], to - times[0]);
  }

  private ObjectNode truth(Trajectory truth) {
    return trail(
        truth.size(),
        truth::time,
        i -> new LatLon(truth.lat(i), truth.lon(i)),
        "points of the truth");
  }

  private ObjectNode trail(
      int size, IntToDoubleFunction time, IntFunction<LatLon> position, String name) {
    int stride = Thinning.stride(size, MAX_POINTS, name, notes);
    ObjectNode data = Json.object();
    ArrayNode column = data.putArray("time");
    PackedPath path = new PackedPath(plane);
    for (int i = 0; i < size; i += stride) {
      column.add(Json.number(time.applyAsDouble(i) - times[0], 3));
      path.add(position.apply(i));
    }
    return data.set("path", path.json());
  }

  private ObjectNode fixes(List<SensorSample> log) {
    List<SensorSample> during =
        log.stream()
            .filter(SensorSample::hasFix)
            .filter(fix -> fix.time() >= times[0] - ROUNDING)
            .filter(fix -> fix.time() <= times[times.length - 1] + ROUNDING)
            .toList();
    if (during.isEmpty()) {
      notes.add("The log has no fix in the time of the track; is it the track's log?");
    }
    ObjectNode data = Json.object();
    for (FixUse use : FixUse.values()) {
      List<SensorSample> fixes = during.stream().filter(fix -> useOf(fix) == use).toList();
      String name = FIX_NAMES.getOrDefault(use, use.name());
      IntFunction<LatLon> position = i -> new LatLon(fixes.get(i).lat(), fixes.get(i).lon());
      data.set(name, trail(fixes.size(), i -> fixes.get(i).time(), position, name + " fixes"));
    }
    return data;
  }

  /** A row tells what became of the latest fix since the row before. */
  private FixUse useOf(SensorSample fix) {
    int found = Arrays.binarySearch(times, fix.time() - ROUNDING);
    return track.get(Math.min(times.length - 1, found >= 0 ? found : -found - 1)).gnss();
  }
}
