package org.emap.builder.fuse;

import java.util.ArrayList;
import java.util.List;

/** Cuts a line where it comes upon its own track, so that each lap is matched to the last. */
final class Laps {
  /** Metres: the cells in which a line meets itself. */
  private static final double CELL = 10;

  /** Metres: no loop is shorter. */
  private static final double MIN_LOOP = 20;

  /** Metres of a lap that the next repeats, so that it takes up the same lane. */
  private static final double OVERLAP = 60;

  private Laps() {}

  static List<Proposal> of(Proposal whole) {
    Trace trace = whole.trace();
    List<Proposal> laps = new ArrayList<>();
    CellIndex cells = new CellIndex(CELL);
    Ints entered = new Ints();
    int start = 0;
    double turned = 0;
    for (int i = 1; i < trace.size(); i++) {
      turned += trace.turn(i - 1, i);
      if (i > 1 && i < trace.last() && trace.span(entered.last(), i) < CELL / 2) {
        continue;
      }
      // No line meets itself before it has turned by half a circle.
      int met = turned < Math.PI ? -1 : meeting(trace, cells, entered, start, i);
      if (met >= 0) {
        laps.add(whole.part(start, i - 1));
        start =
            Math.max(start + 1, trace.beyond(i - 1, -Math.min(OVERLAP, trace.span(met, i) / 3)));
      }
      cells.add(cells.cell(trace.x(i)), cells.cell(trace.y(i)));
      entered.add(i);
    }
    laps.add(whole.part(start, trace.last()));
    return laps;
  }

  /** An earlier vertex of this lap that is near a vertex and heads the same way; or -1. */
  private static int meeting(Trace trace, CellIndex cells, Ints entered, int start, int vertex) {
    for (int around = 0; around < 4; around++) {
      int column = cells.cell(trace.x(vertex) - CELL / 2) + around % 2;
      int row = cells.cell(trace.y(vertex) - CELL / 2) + around / 2;
      for (int entry = cells.first(column, row);
          entry != CellIndex.END && entered.get(entry) >= start;
          entry = cells.next(entry)) {
        int i = entered.get(entry);
        if (trace.span(i, vertex) > MIN_LOOP
            && trace.turn(i, vertex) < 1
            && trace.point(i).distanceTo(trace.point(vertex)) < CELL) {
          return i;
        }
      }
    }
    return -1;
  }
}
