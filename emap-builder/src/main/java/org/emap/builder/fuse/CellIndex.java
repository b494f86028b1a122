package org.emap.builder.fuse;

/**
 * Lists of numbers by the square cell of the plane that they lie in. Unlike an STRtree it can be
 * searched while it grows.
 */
final class CellIndex {
  static final int END = -1;

  private final double perMetre;
  private long[] keys = new long[64];

  /** For each slot of the hash table, its latest entry plus one. */
  private int[] heads = new int[64];

  private int cells;
  private final Ints earlier = new Ints();

  /** With cells of some metres. */
  CellIndex(double size) {
    perMetre = 1 / size;
  }

  /** The column or row of a coordinate. */
  int cell(double metres) {
    return (int) Math.floor(metres * perMetre);
  }

  /** Adds an entry to a cell. Entries are numbered from 0. */
  void add(int column, int row) {
    if (2 * cells > keys.length) {
      rehash();
    }
    long key = key(column, row);
    int slot = slot(key);
    cells += heads[slot] == 0 ? 1 : 0;
    earlier.add(heads[slot] - 1);
    keys[slot] = key;
    heads[slot] = earlier.size();
  }

  /** The latest entry of a cell, or {@link #END}. */
  int first(int column, int row) {
    return heads[slot(key(column, row))] - 1;
  }

  /** The entry of the same cell before another, or {@link #END}. */
  int next(int entry) {
    return earlier.get(entry);
  }

  private static long key(int column, int row) {
    return ((long) column << 32) + row;
  }

  private int slot(long key) {
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(keys.length - 1L));
    while (heads[slot] != 0 && keys[slot] != key) {
      slot = (slot + 1) & (keys.length - 1);
    }
    return slot;
  }

  private void rehash() {
    long[] oldKeys = keys;
    int[] oldHeads = heads;
    keys = new long[2 * oldKeys.length];
    heads = new int[keys.length];
    for (int i = 0; i < oldKeys.length; i++) {
      if (oldHeads[i] != 0) {
        int slot = slot(oldKeys[i]);
        keys[slot] = oldKeys[i];
        heads[slot] = oldHeads[i];
      }
    }
  }
}
