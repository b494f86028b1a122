package org.emap.format.internal;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.emap.format.EmapException;

/** Maps on all cores, and refuses bad input with the same message whatever their number. */
public final class Parallel {
  private Parallel() {}

  /** The results of numbered jobs, in order. Of several refusals, the lowest job's is thrown. */
  public static <T> List<T> map(int jobs, IntFunction<T> job) {
    List<Supplier<T>> outcomes =
        IntStream.range(0, jobs).parallel().mapToObj(i -> attempt(job, i)).toList();
    return outcomes.stream().map(Supplier::get).toList();
  }

  /** The same for the items of a list. */
  public static <T, R> List<R> map(List<T> items, Function<T, R> work) {
    return map(items.size(), i -> work.apply(items.get(i)));
  }

  private static <T> Supplier<T> attempt(IntFunction<T> job, int number) {
    try {
      T result = job.apply(number);
      return () -> result;
    } catch (EmapException refusal) {
      return () -> {
        throw refusal;
      };
    }
  }
}
