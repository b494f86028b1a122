package org.emap.cli;

import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.emap.format.Emap;
import org.emap.format.EmapException;
import org.emap.format.SensorSample;
import org.emap.logs.SensorStream;
import org.emap.navigator.Estimate;
import org.emap.navigator.NavigationWarning;
import org.emap.navigator.Navigator;
import org.emap.navigator.NavigatorOptions;
import org.jspecify.annotations.Nullable;

/** One drive, from its logs through a navigator to a track, in constant memory. */
final class DriveReplay {
  /** Rows between two reports of progress. */
  private static final int PROGRESS_ROWS = 1000;

  private final String name;
  private final boolean hasMap;
  private final Navigator navigator;
  private final Consumer<String> warn;
  private final TrackSummary summary = new TrackSummary();
  private Consumer<String> progress = unused -> {};
  private int warned;
  private double elapsed;

  /** A drive that messages call by this name; its warnings go to {@code warn} as they arise. */
  DriveReplay(String name, @Nullable Emap map, NavigatorOptions options, Consumer<String> warn) {
    this.name = name;
    this.warn = warn;
    hasMap = map != null;
    navigator = map == null ? Navigator.withoutMap(options) : new Navigator(map, options);
  }

  /** Says now and then how much has been driven. */
  void onProgress(Consumer<String> listener) {
    progress = listener;
  }

  /** Replaces a file by the track, or leaves it as it was. */
  void toFile(SensorStream samples, Path track) {
    Outputs.writeText(track, text -> run(samples, text, () -> true));
  }

  /** Writes the track, and after each sample that gave rows asks whether to go on. */
  void run(SensorStream samples, Writer out, BooleanSupplier goesOn) {
    TrackWriter writer = null;
    double start = Double.NaN;
    for (SensorSample sample = samples.next(); sample != null; sample = samples.next()) {
      start = Double.isNaN(start) ? sample.time() : start;
      elapsed = sample.time() - start;
      summary.add(sample);
      List<Estimate> rows = navigator.step(sample);
      passOnWarnings(start);
      for (Estimate row : rows) {
        writer = writer == null ? new TrackWriter(out) : writer;
        writer.write(row);
        summary.add(row);
        if (summary.rows() % PROGRESS_ROWS == 0) {
          progress.accept(summary.duration() + " driven");
        }
      }
      if (!rows.isEmpty() && !goesOn.getAsBoolean()) {
        break;
      }
    }
    samples.warnings().forEach(warn);
    if (summary.rows() == 0) {
      throw new EmapException(name + ": no usable fix to start from");
    }
    if (hasMap && summary.isNeverOnMap()) {
      warn.accept(name + ": the drive is never in a lane of the map; is it the right map?");
    }
  }

  private void passOnWarnings(double start) {
    List<NavigationWarning> all = navigator.warnings();
    for (NavigationWarning w : all.subList(warned, all.size())) {
      warn.accept(Terminal.format("%s: after %.0f s: %s", name, w.time() - start, w.message()));
    }
    warned = all.size();
  }

  /** Seconds from the first sample to the latest. */
  double elapsed() {
    return elapsed;
  }

  List<String> summary(String track) {
    return summary.lines(track, hasMap);
  }
}
