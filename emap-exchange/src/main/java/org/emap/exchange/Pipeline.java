package org.emap.exchange;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import org.emap.format.internal.Parallel;

/**
 * The results of a function for each of many items, in order. While the caller writes one batch of
 * them, the other cores compute the next, so no more than two batches are in memory.
 */
public final class Pipeline<T, R> implements Iterator<R> {
  private static final int BATCH = 512;

  private final List<T> items;
  private final Function<T, R> work;
  private Iterator<R> ready = Collections.emptyIterator();
  private CompletableFuture<List<R>> coming;
  private int taken;

  /** Starts on the first batch. The function must be safe to call from several threads. */
  public Pipeline(List<T> items, Function<T, R> work) {
    this.items = items;
    this.work = work;
    coming = batchFrom(0);
  }

  private CompletableFuture<List<R>> batchFrom(int first) {
    List<T> batch =
        items.subList(Math.min(first, items.size()), Math.min(first + BATCH, items.size()));
    return CompletableFuture.supplyAsync(() -> Parallel.map(batch, work));
  }

  @Override
  public boolean hasNext() {
    return taken < items.size();
  }

  @Override
  public R next() {
    if (!ready.hasNext()) {
      ready = await(coming).iterator();
      coming = batchFrom(taken + BATCH);
    }
    taken++;
    return ready.next();
  }

  /** The result of work on another thread, or what that work threw. */
  public static <R> R await(CompletableFuture<R> result) {
    try {
      return result.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
