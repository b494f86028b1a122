package org.emap.cli;

import java.time.Duration;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/**
 * A progress bar on stderr, which any thread may update. It appears only on a terminal and only
 * once the work has taken a while, and leaves nothing behind.
 */
final class Progress implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMillis(700);
  private static final int STEPS = 100;
  private static final int UNKNOWN = -1;
  private static final int REDRAW_MILLISECONDS = 200;

  /** Java cannot ask about stderr alone, so the launcher does and sets this property. */
  private final boolean onTerminal = Boolean.getBoolean("emap.terminal");

  private final long start = System.nanoTime();
  private final String task;
  private @Nullable ProgressBar bar;

  Progress(String task) {
    this.task = task;
  }

  /** Says what is being done, and the share of all the work that is finished, from 0 to 1. */
  void update(String stage, double share) {
    if (isDue()) {
      shown(STEPS).stepTo(Math.round(share * STEPS)).setExtraMessage(stage);
    }
  }

  /** Says what has been done of work whose size is not known. */
  void update(String done) {
    if (isDue()) {
      shown(UNKNOWN).setExtraMessage(done);
    }
  }

  private boolean isDue() {
    return onTerminal && System.nanoTime() - start > PATIENCE.toNanos();
  }

  private synchronized ProgressBar shown(int steps) {
    if (bar == null) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(steps)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(REDRAW_MILLISECONDS)
              .hideEta()
              .continuousUpdate()
              .clearDisplayOnFinish()
              .build();
    }
    return bar;
  }

  @Override
  public synchronized void close() {
    if (bar != null) {
      bar.close();
    }
  }
}
