package org.emap.builder.fuse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.emap.builder.clean.Drive;
import org.emap.builder.clean.Stretch;

/** Sorts stretches into groups that come nowhere near each other, and so can be fused apart. */
final class Districts {
  /** Metres: more than a logging step, and than any reach of one pass to another. */
  private static final double CELL = 100;

  private final int[] parent;

  private Districts(int size) {
    parent = new int[size];
    Arrays.setAll(parent, i -> i);
  }

  /** The groups and their members keep the order of the stretches. A drive is never divided. */
  static List<List<Stretch>> of(List<Stretch> stretches) {
    Districts sets = new Districts(stretches.size());
    Map<Drive, Integer> drives = new HashMap<>();
    CellIndex cells = new CellIndex(CELL);
    Ints owners = new Ints();
    for (int s = 0; s < stretches.size(); s++) {
      Stretch stretch = stretches.get(s);
      sets.unite(s, drives.merge(stretch.drive(), s, Math::min));
      for (int i = 0, column = 0, row = 0; i < stretch.size(); i++) {
        if (i == 0 || column != cells.cell(stretch.x(i)) || row != cells.cell(stretch.y(i))) {
          column = cells.cell(stretch.x(i));
          row = cells.cell(stretch.y(i));
          for (int around = 0; around < 9; around++) {
            int entry = cells.first(column + around % 3 - 1, row + around / 3 - 1);
            sets.unite(s, entry == CellIndex.END ? s : owners.get(entry));
          }
          cells.add(column, row);
          owners.add(s);
        }
      }
    }
    Map<Integer, List<Stretch>> groups = new LinkedHashMap<>();
    for (int s = 0; s < stretches.size(); s++) {
      groups.computeIfAbsent(sets.root(s), root -> new ArrayList<>()).add(stretches.get(s));
    }
    return List.copyOf(groups.values());
  }

  private void unite(int one, int other) {
    parent[root(one)] = root(other);
  }

  private int root(int member) {
    int at = member;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
