package org.emap.exchange.geopackage;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.emap.format.Emap;
import org.emap.format.EmapException;
import org.emap.format.Segment;
import org.jspecify.annotations.Nullable;

/**
 * The columns that hold a map's attributes: one for each name, of the type that all its values
 * have.
 */
final class AttributeColumns {
  /** SQLite allows 2,000 in a table. */
  private static final int MAX_COLUMNS = 1900;

  private static final String TEXT = "TEXT";
  private static final String REAL = "REAL";
  private static final String INTEGER = "INTEGER";

  private final SortedMap<String, String> types = new TreeMap<>();

  AttributeColumns(Emap map) {
    for (Segment segment : map.segments()) {
      segment
          .attributes()
          .forEach((name, value) -> types.merge(name, type(value), AttributeColumns::wider));
    }
    if (types.size() > MAX_COLUMNS) {
      throw new EmapException(
          "the map has "
              + types.size()
              + " different attributes, and a GeoPackage holds "
              + MAX_COLUMNS
              + "; export it as GeoJSON");
    }
  }

  private static String type(Object value) {
    return value instanceof Boolean
        ? "BOOLEAN"
        : value instanceof Long ? INTEGER : value instanceof Double ? REAL : TEXT;
  }

  private static String wider(String one, String other) {
    return one.equals(other) ? one : Set.of(one, other).equals(Set.of(INTEGER, REAL)) ? REAL : TEXT;
  }

  /** Their definitions in SQL. A name that SQL cannot tell from an earlier one gets a number. */
  List<String> definitions() {
    Set<String> taken = new HashSet<>(List.of("fid", "geom", "_rowid_"));
    List<String> definitions = new ArrayList<>();
    types.forEach(
        (name, type) -> {
          String stem = name.replace('\0', '?');
          String column = stem;
          for (int number = 2; !taken.add(column.toLowerCase(Locale.ROOT)); number++) {
            column = stem + "_" + number;
          }
          definitions.add(Database.quoted(column) + " " + type);
        });
    return definitions;
  }

  /** A segment's value in each column, or null. */
  List<@Nullable Object> values(Segment segment) {
    List<@Nullable Object> values = new ArrayList<>();
    types.forEach(
        (name, type) -> {
          Object value = segment.attributes().get(name);
          values.add(value != null && type.equals(TEXT) ? value.toString() : value);
        });
    return values;
  }
}
