package org.emap.builder;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.emap.format.internal.Parallel;

/** One named stage of a build, which tells a listener how far it has come. */
final class Stage {
  private static final long SHARES = 1000;

  private final String name;
  private final BuildListener listener;
  private long done;

  Stage(String name, BuildListener listener) {
    this.name = name;
    this.listener = listener;
  }

  /** Does work that cannot be counted. */
  <T> T run(Supplier<T> work) {
    listener.progress(name, 0, 1);
    T result = work.get();
    listener.progress(name, 1, 1);
    return result;
  }

  /** Tells of the share of the work, from 0 to 1, that is finished. */
  void report(double share) {
    listener.progress(name, Math.round(share * SHARES), SHARES);
  }

  /** Does numbered jobs on all cores. Of several refusals, that of the lowest number is thrown. */
  <T> List<T> map(int jobs, IntFunction<T> job) {
    listener.progress(name, 0, jobs);
    return Parallel.map(
        jobs,
        i -> {
          T result = job.apply(i);
          synchronized (this) {
            listener.progress(name, ++done, jobs);
          }
          return result;
        });
  }
}
