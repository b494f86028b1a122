package org.emap.cli.report;

import java.util.List;
import java.util.Locale;

/** Keeps a page small enough to mail and quick to draw, and says what that left out. */
final class Thinning {
  private Thinning() {}

  /** The n of "every n-th" that brings {@code count} things to at most {@code limit}. */
  static int stride(long count, int limit) {
    return (int) Math.max(1, (count + limit - 1) / limit);
  }

  /** The same, with a note if it leaves any out. */
  static int stride(long count, int limit, String things, List<String> notes) {
    int stride = stride(count, limit);
    if (stride > 1) {
      notes.add(
          String.format(Locale.ROOT, "One in %d of the %,d %s is shown.", stride, count, things));
    }
    return stride;
  }
}
