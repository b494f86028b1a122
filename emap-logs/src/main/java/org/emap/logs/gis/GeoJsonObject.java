package org.emap.logs.gis;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.emap.logs.io.Limits;
import org.emap.logs.row.TimeText;

/**
 * The positions of one feature or geometry. They are held until the object ends, since its members
 * may come in any order: only {@code type} tells a line from a ring, and the times may follow.
 */
final class GeoJsonObject {
  /** The numbers held for each position. */
  static final int X = 0;

  static final int Y = 1;
  static final int HEIGHT = 2;
  static final int PART = 3;
  static final int LINE = 4;
  private static final int WIDTH = 5;

  private final JsonParser json;
  private double[] positions = new double[64 * WIDTH];
  private double[] times = new double[64];
  private int size;
  private int timeCount;
  private int part;
  private long polygons;
  private final BitSet points = new BitSet();
  private final Map<String, String> properties = new LinkedHashMap<>();

  GeoJsonObject(JsonParser json) {
    this.json = json;
  }

  /** Forgets the positions, but goes on counting lines. */
  void clear() {
    size = 0;
    timeCount = 0;
    points.clear();
    properties.clear();
  }

  int size() {
    return size;
  }

  double get(int position, int field) {
    return positions[position * WIDTH + field];
  }

  /** Unix time; NaN unless the feature has one for each position. */
  double time(int position) {
    return timeCount == size ? times[position] : Double.NaN;
  }

  boolean isPoint(int position) {
    return points.get(position);
  }

  /** The feature's first properties that have a single value, as text. */
  Map<String, String> properties() {
    return properties;
  }

  /** The number of polygons so far. */
  long polygons() {
    return polygons;
  }

  /** Reads the object that the parser has just opened. */
  void read() throws IOException {
    int start = size;
    String type = "";
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      type = readMember(type);
    }
    finish(type, start);
  }

  /** Reads the member whose name the parser is at, and returns the object's type so far. */
  String readMember(String type) throws IOException {
    String name = json.currentName();
    JsonToken token = json.nextToken();
    boolean object = token == JsonToken.START_OBJECT;
    boolean array = token == JsonToken.START_ARRAY;
    if (name.equals("type") && token == JsonToken.VALUE_STRING) {
      return json.getText();
    } else if (name.equals("coordinates") && array) {
      readCoordinates();
    } else if (name.equals("geometry") && object) {
      read();
    } else if (name.equals("geometries") && array) {
      while (json.nextToken() == JsonToken.START_OBJECT) {
        read();
      }
    } else if (name.equals("properties") && object) {
      readProperties();
    } else {
      json.skipChildren();
    }
    return type;
  }

  /** Marks the positions from {@code start} on as points, or drops them if they are rings. */
  void finish(String type, int start) {
    if (type.endsWith("Point")) {
      points.set(start, size);
    } else if (type.endsWith("Polygon")) {
      size = start;
      points.clear(start, Math.max(start, points.length()));
      polygons++;
    }
  }

  /** Reads nested arrays, in which one of numbers is a position and one of positions a line. */
  private void readCoordinates() throws IOException {
    JsonToken token = json.nextToken();
    if (token == JsonToken.START_ARRAY) {
      part++;
      for (; token != JsonToken.END_ARRAY; token = json.nextToken()) {
        if (token == JsonToken.START_ARRAY) {
          readCoordinates();
        } else {
          add();
          json.skipChildren();
        }
      }
    } else if (token != JsonToken.END_ARRAY) {
      int at = add();
      for (int axis = X; token != JsonToken.END_ARRAY; axis++, token = json.nextToken()) {
        if (axis <= HEIGHT && json.currentToken().isNumeric()) {
          positions[at + axis] = json.getDoubleValue();
        }
        json.skipChildren();
      }
    }
  }

  private int add() throws IOException {
    if (size == Limits.SURVEY_POINTS) {
      throw new IOException("a feature has more than the limit of " + size + " positions");
    }
    int at = size++ * WIDTH;
    positions = at < positions.length ? positions : Arrays.copyOf(positions, 2 * at);
    Arrays.fill(positions, at, at + PART, Double.NaN);
    positions[at + PART] = part;
    positions[at + LINE] = json.currentTokenLocation().getLineNr();
    return at;
  }

  /** Converters from GPX put the times under one of these names. */
  private void readProperties() throws IOException {
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      JsonToken token = json.nextToken();
      if (name.equals("coordinateProperties") && token == JsonToken.START_OBJECT) {
        readProperties();
      } else if ((name.equals("coordTimes") || name.equals("times"))
          && token == JsonToken.START_ARRAY) {
        readTimes();
      } else if (token.isScalarValue() && properties.size() < PointLayer.MOST_PROPERTIES) {
        properties.put(name, token == JsonToken.VALUE_NULL ? "" : json.getText());
      } else {
        json.skipChildren();
      }
    }
  }

  private void readTimes() throws IOException {
    for (JsonToken token = json.nextToken();
        token != JsonToken.END_ARRAY;
        token = json.nextToken()) {
      if (token == JsonToken.START_ARRAY) {
        readTimes();
      } else if (timeCount < Limits.SURVEY_POINTS) {
        times = timeCount < times.length ? times : Arrays.copyOf(times, 2 * timeCount);
        boolean text = token == JsonToken.VALUE_STRING;
        times[timeCount++] = text ? TimeText.instant(json.getText()) : Double.NaN;
      }
      json.skipChildren();
    }
  }
}
