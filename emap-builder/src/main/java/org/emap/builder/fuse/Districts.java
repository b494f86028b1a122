package org.emap.builder.fuse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.emap.builder.clean.Drive;
import org.emap.builder.clean.Stretch;
import org.emap.builder.network.Centreline;
import org.emap.builder.network.DisjointSets;

/** Sorts stretches and known lanes into groups that come nowhere near each other. */
final class Districts {
  /** Metres: more than a logging step, and than any reach of one pass to another. */
  private static final double CELL = 100;

  /** Stretches in their given order, and the rising places of the known lanes among them. */
  record District(List<Stretch> stretches, Ints known) {}

  private final DisjointSets sets;
  private final CellIndex cells = new CellIndex(CELL);
  private final Ints owners = new Ints();

  private Districts(int members) {
    sets = new DisjointSets(members);
  }

  /** In the order of their first stretches. Neither a drive nor linked lanes are ever divided. */
  static List<District> of(List<Stretch> stretches, List<KnownLane> known) {
    int firstKnown = stretches.size();
    Districts districts = new Districts(firstKnown + known.size());
    Map<Drive, Integer> drives = new HashMap<>();
    for (int s = 0; s < firstKnown; s++) {
      Stretch stretch = stretches.get(s);
      districts.sets.join(s, drives.merge(stretch.drive(), s, Math::min));
      districts.add(s, stretch.size(), stretch::x, stretch::y);
    }
    for (int k = 0; k < known.size(); k++) {
      Centreline line = known.get(k).line();
      districts.add(firstKnown + k, line.size(), line::x, line::y);
      for (int next : known.get(k).front()) {
        districts.sets.join(firstKnown + k, firstKnown + next);
      }
    }
    Map<Integer, District> groups = new LinkedHashMap<>();
    for (int member = 0; member < firstKnown + known.size(); member++) {
      District group =
          groups.computeIfAbsent(
              districts.sets.root(member), root -> new District(new ArrayList<>(), new Ints()));
      if (member < firstKnown) {
        group.stretches.add(stretches.get(member));
      } else {
        group.known.add(member - firstKnown);
      }
    }
    return List.copyOf(groups.values());
  }

  private void add(int member, int points, IntToDoubleFunction x, IntToDoubleFunction y) {
    for (int i = 0, column = 0, row = 0; i < points; i++) {
      if (i == 0
          || column != cells.cell(x.applyAsDouble(i))
          || row != cells.cell(y.applyAsDouble(i))) {
        column = cells.cell(x.applyAsDouble(i));
        row = cells.cell(y.applyAsDouble(i));
        for (int around = 0; around < 9; around++) {
          int entry = cells.first(column + around % 3 - 1, row + around / 3 - 1);
          if (entry != CellIndex.END && owners.get(entry) != member) {
            sets.join(owners.get(entry), member);
          }
        }
        cells.add(column, row);
        owners.add(member);
      }
    }
  }
}
