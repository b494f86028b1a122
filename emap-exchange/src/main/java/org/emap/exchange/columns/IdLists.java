package org.emap.exchange.columns;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.emap.exchange.IdList;
import org.emap.format.EmapException;
import org.jspecify.annotations.Nullable;

/**
 * Reads the ids in a link property. Formats without arrays turn {@code [9,7]} into text such as
 * {@code "(2:9,7)"}, {@code "[ 9, 7 ]"}, {@code "{9,7}"} or {@code "9,7"}, and all are read.
 */
final class IdLists {
  /** Far more than any lane has neighbours; bounds the work of comparing lists. */
  private static final int MAX_IDS = 10_000;

  /** GDAL's form: the count, then the items. */
  private static final Pattern COUNTED = Pattern.compile("\\((\\d{1,9}):([^)]*)\\)?");

  private static final Pattern BRACKETED = Pattern.compile("[\\[{(](.*)[\\]})]", Pattern.DOTALL);
  private static final Pattern ONLY_NUMBERS = Pattern.compile("[\\d\\s]+");
  private static final Pattern QUOTED = Pattern.compile("([\"'])(.*)\\1");

  private IdLists() {}

  static IdList of(String property, JsonNode value) {
    IdList list = read(property, value);
    if (list.names().size() > MAX_IDS) {
      throw new EmapException("'" + property + "' lists more than " + MAX_IDS + " ids");
    }
    return list;
  }

  private static IdList read(String property, JsonNode value) {
    if (value.isTextual()) {
      return ofText(value.asText().strip());
    }
    List<String> names = new ArrayList<>();
    for (JsonNode item : value.isArray() ? value : List.of(value)) {
      if (item.isContainerNode() || item.isBoolean()) {
        throw new EmapException("'" + property + "' must be a list of ids");
      }
      String name = name(item);
      if (name != null) {
        names.add(name);
      }
    }
    return new IdList(List.copyOf(names), true);
  }

  /** One id as text; null for anything but a number or some text. */
  static @Nullable String name(JsonNode id) {
    if (id.isFloatingPointNumber() && id.canConvertToExactIntegral() && id.canConvertToLong()) {
      return Long.toString(id.asLong());
    }
    return (id.isNumber() || id.isTextual()) && !id.asText().isBlank() ? id.asText().strip() : null;
  }

  private static IdList ofText(String text) {
    Matcher counted = COUNTED.matcher(text);
    if (counted.matches()) {
      List<String> names = items(counted.group(2));
      if (names.size() >= Integer.parseInt(counted.group(1)) && !names.contains("...")) {
        return new IdList(names, true);
      }
      // The last item is GDAL's ellipsis, or what a narrow column left of an id.
      return new IdList(names.subList(0, Math.max(0, names.size() - 1)), false);
    }
    Matcher bracketed = BRACKETED.matcher(text);
    return new IdList(items(bracketed.matches() ? bracketed.group(1) : text), true);
  }

  private static List<String> items(String text) {
    List<String> names = new ArrayList<>();
    for (String item : text.split(ONLY_NUMBERS.matcher(text).matches() ? "\\s" : "[,;]", -1)) {
      Matcher quoted = QUOTED.matcher(item.strip());
      String name = quoted.matches() ? quoted.group(2) : item.strip();
      if (!name.isEmpty()) {
        names.add(name);
      }
    }
    return List.copyOf(names);
  }
}
