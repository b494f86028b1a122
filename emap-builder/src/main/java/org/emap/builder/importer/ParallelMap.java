package org.emap.builder.importer;

import java.util.List;
import java.util.function.Function;
import org.emap.format.EmapException;

/** Maps a list on all cores, and refuses bad input with the same message whatever their number. */
final class ParallelMap {
  private ParallelMap() {}

  static <T, R> List<R> of(List<T> items, Function<T, R> work) {
    try {
      return items.parallelStream().map(work).toList();
    } catch (EmapException whicheverCameFirst) {
      return items.stream().map(work).toList();
    }
  }
}
