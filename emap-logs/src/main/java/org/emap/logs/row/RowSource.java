package org.emap.logs.row;

import java.io.IOException;

/** Records in file order. A source counts the bad ones in its {@link Tally} and goes on. */
@FunctionalInterface
public interface RowSource {
  /** Overwrites {@code row} with the next record; false at the end, and ever after. */
  boolean next(Row row) throws IOException;
}
