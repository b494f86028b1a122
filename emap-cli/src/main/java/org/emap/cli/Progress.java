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
  private static final int REDRAW_MILLISECONDS = 200;

  /** Java cannot ask about stderr alone, so the launcher does and sets this property. */
  private final boolean onTerminal =
      Boolean.parseBoolean(
          System.getProperty("emap.terminal", String.valueOf(System.console() != null)));

  private final long start = System.nanoTime();
  private final String task;
  private @Nullable ProgressBar bar;

  Progress(String task) {
    this.task = task;
  }

  /** Says what is being done, and the share of all the work that is finished, from 0 to 1. */
  void update(String stage, double share) {
    if (onTerminal && System.nanoTime() - start > PATIENCE.toNanos()) {
      shown().stepTo(Math.round(share * STEPS)).setExtraMessage(stage);
    }
  }

  private synchronized ProgressBar shown() {
    if (bar == null) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(STEPS)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(REDRAW_MILLISECONDS)
              .hideEta()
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
