package org.emap.logs.table;

import java.util.Locale;

/**
 * A column that is read.
 *
 * @param index counted from 0
 * @param title as written, or the column's number
 * @param unit normalised; empty if none is given
 * @param factor from the cell's number to seconds, degrees or SI, with the sign that the user chose
 * @param chosen whether the user named it
 * @param doubtful whether its title could also mean something else
 */
record Column(
    int index, String title, String unit, double factor, boolean chosen, boolean doubtful) {
  boolean isPacked() {
    return unit.startsWith("d") && Quantity.isPacked(unit);
  }

  boolean isVariance() {
    return title.toLowerCase(Locale.ROOT).contains("variance");
  }
}
