package org.emap.cli.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Short JSON for the page's data. */
final class Json {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private Json() {}

  static ObjectNode object() {
    return NODES.objectNode();
  }

  static ArrayNode array() {
    return NODES.arrayNode();
  }

  /** A number rounded to some decimals; null if it is not finite. */
  static JsonNode number(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return NODES.nullNode();
    }
    double unit = Math.pow(10, decimals);
    double rounded = Math.rint(value * unit) / unit;
    return rounded == (int) rounded ? NODES.numberNode((int) rounded) : NODES.numberNode(rounded);
  }

  static ArrayNode numbers(int decimals, double... values) {
    ArrayNode array = array();
    for (double value : values) {
      array.add(number(value, decimals));
    }
    return array;
  }

  static <T> ArrayNode column(List<T> rows, int decimals, ToDoubleFunction<T> value) {
    return numbers(decimals, rows.stream().mapToDouble(value).toArray());
  }
}
