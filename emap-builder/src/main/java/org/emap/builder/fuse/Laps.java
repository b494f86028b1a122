package org.emap.builder.fuse;

import java.util.ArrayList;
import java.util.List;

/** Cuts a line where it comes upon its own track, so that each lap is matched to the last. */
final class Laps {
  /** Metres: the cells in which a line meets itself. */
  private static final double CELL = 4;

  /** Metres: no loop is shorter. */
  private static final double MIN_LOOP = 20;

  /** Metres of a lap that the next repeats, so that it takes up the same lane. */
  private static final double OVERLAP = 60;

  private Laps() {}

  static List<Proposal> of(Proposal whole) {
    Trace trace = whole.trace();
    List<Proposal> laps = new ArrayList<>();
    CellIndex cells = new CellIndex(CELL);
    int start = 0;
    if (turnsBack(trace)) {
      for (int i = 0; i < trace.size(); i++) {
        int met = meeting(trace, cells, start, i);
        if (met >= 0) {
          laps.add(whole.part(start, i - 1));
          start =
              Math.max(start + 1, trace.beyond(i - 1, -Math.min(OVERLAP, trace.span(met, i) / 3)));
        }
        cells.add(cells.cell(trace.x(i)), cells.cell(trace.y(i)));
      }
    }
    laps.add(whole.part(start, trace.last()));
    return laps;
  }

  /** A loop heads every way, and so at some point against the line's first direction. */
  private static boolean turnsBack(Trace trace) {
    for (int i = 0; i < trace.size(); i++) {
      if (trace.turn(0, i) > Math.sqrt(2)) {
        return true;
      }
    }
    return false;
  }

  /** An earlier vertex of this lap that is near a vertex and heads the same way; or -1. */
  private static int meeting(Trace trace, CellIndex cells, int start, int vertex) {
    for (int around = 0; around < 9; around++) {
      int column = cells.cell(trace.x(vertex)) + around % 3 - 1;
      int row = cells.cell(trace.y(vertex)) + around / 3 - 1;
      for (int i = cells.first(column, row); i >= start; i = cells.next(i)) {
        if (trace.span(i, vertex) > MIN_LOOP && trace.turn(i, vertex) < 1) {
          return i;
        }
      }
    }
    return -1;
  }
}
