package org.emap.format.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.emap.format.Crs;

/**
 * Streams GeoJSON one feature at a time: a collection, a feature, a bare geometry, or a sequence of
 * those. The positions of a feature are held until it ends, since its members may come in any
 * order, and only {@code type} tells a line from a ring. Polygons are counted and dropped.
 */
public final class GeoJsonFeatures {
  private static final Pattern EPSG_CODE = Pattern.compile("(?i)EPSG(?:[:/][\\d.]*)?[:/](\\d+)");

  /** WGS 84 in degrees with and without heights. */
  private static final Pattern WGS84 = Pattern.compile("(?i)|.*CRS:?84h?|EPSG:(4326|4979)");

  /** The numbers held for each position: x, y and height, then its part and its line. */
  private static final int WIDTH = 5;

  private static final int PART = 3;
  private static final int LINE = 4;

  private final JsonParser json;
  private final Listener listener;
  private final int maxPositions;
  private final BitSet points = new BitSet();
  private double[] positions = new double[64 * WIDTH];
  private int size;
  private int part;
  private int firstLine;
  private long polygons;
  private String rootType = "";
  private boolean inRoot;
  private boolean inFeatures;
  private boolean isCollection;

  /**
   * Takes what is no geometry. A method that is given the parser reads the value that it is at, or
   * skips it.
   */
  public interface Listener {
    /** The object that holds a feature's properties. */
    void properties(JsonParser json) throws IOException;

    /**
     * The name of the system in a {@code crs} member, which GIS tools still write; WGS 84 as {@link
     * Crs#WGS84}.
     */
    void crs(String name);

    /** Any other member of a feature or geometry, or of the object at the file's {@code root}. */
    default void member(String name, JsonParser json, boolean root) throws IOException {
      json.skipChildren();
    }

    /** Something that GeoJSON does not allow. It is passed over, and a bad number is NaN. */
    default void malformed(String cause) {}
  }

  /**
   * For a parser from {@link #factory}; a feature with more positions is an {@link IOException}.
   */
  public GeoJsonFeatures(JsonParser json, Listener listener, int maxPositions) {
    this.json = json;
    this.listener = listener;
    this.maxPositions = maxPositions;
  }

  /**
   * Makes parsers with limits on nesting and on the characters of a text. GDAL writes a missing
   * height as NaN.
   */
  public static JsonFactory factory(int maxDepth, int maxText) {
    return JsonFactory.builder()
        .streamReadConstraints(
            StreamReadConstraints.builder()
                .maxNestingDepth(maxDepth)
                .maxStringLength(maxText)
                .build())
        .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
        .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_TRAILING_COMMA)
        .build();
  }

  /** Reads the next feature or bare geometry; false at the end of the file. */
  public boolean next() throws IOException {
    size = 0;
    points.clear();
    for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
      if (inRoot && !inFeatures) {
        if (readInRoot(token)) {
          return true;
        }
      } else if (token == JsonToken.START_OBJECT) {
        firstLine = tokenLine();
        if (inFeatures) {
          readObject();
          return true;
        }
        inRoot = true;
        isCollection = false;
        rootType = "";
      } else if (token == JsonToken.END_ARRAY) {
        inFeatures = false;
      } else {
        passOver(inFeatures ? "a feature must be an object" : "not GeoJSON: it must start with {");
      }
    }
    return false;
  }

  /** The line of the file on which the feature starts. */
  public int firstLine() {
    return firstLine;
  }

  /** The number of the feature's positions. */
  public int size() {
    return size;
  }

  /** Easting or longitude for axis 0, northing or latitude for 1, and height for 2; or NaN. */
  public double coordinate(int position, int axis) {
    return positions[position * WIDTH + axis];
  }

  /** A number that the positions of one line share, and no others in the file. */
  public int part(int position) {
    return (int) coordinate(position, PART);
  }

  /** The line of the file that holds a position. */
  public int line(int position) {
    return (int) coordinate(position, LINE);
  }

  /** Whether a position is of a Point or a MultiPoint. */
  public boolean isPoint(int position) {
    return points.get(position);
  }

  /** The number of polygons so far. */
  public long polygons() {
    return polygons;
  }

  /** Returns whether the root has ended and was itself a feature or a geometry. */
  private boolean readInRoot(JsonToken token) throws IOException {
    if (token == JsonToken.END_OBJECT) {
      inRoot = false;
      finish(rootType, 0);
      return !isCollection;
    }
    if ("features".equals(json.currentName())) {
      isCollection = true;
      inFeatures = json.nextToken() == JsonToken.START_ARRAY;
      if (!inFeatures) {
        passOver("'features' must be an array");
      }
    } else if ("crs".equals(json.currentName())) {
      readCrs();
    } else {
      rootType = readMember(rootType, true);
    }
    return false;
  }

  private void readObject() throws IOException {
    int start = size;
    String type = "";
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      type = readMember(type, false);
    }
    finish(type, start);
  }

  /** Returns the object's type so far. */
  private String readMember(String type, boolean root) throws IOException {
    String name = json.currentName();
    JsonToken token = json.nextToken();
    if (name.equals("type") && token == JsonToken.VALUE_STRING) {
      return json.getText();
    } else if (name.equals("coordinates") && token == JsonToken.START_ARRAY) {
      readCoordinates();
    } else if (name.equals("geometry") && token == JsonToken.START_OBJECT) {
      readObject();
    } else if (name.equals("geometries") && token == JsonToken.START_ARRAY) {
      while (json.nextToken() != JsonToken.END_ARRAY) {
        if (json.isExpectedStartObjectToken()) {
          readObject();
        } else {
          passOver("a geometry must be an object");
        }
      }
    } else if (name.equals("properties") && token == JsonToken.START_OBJECT) {
      listener.properties(json);
    } else {
      listener.member(name, json, root);
    }
    return type;
  }

  private void finish(String type, int start) {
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
          passOver("a position must be an array of numbers");
        }
      }
    } else if (token != JsonToken.END_ARRAY) {
      int at = add();
      for (int axis = 0; token != JsonToken.END_ARRAY; axis++, token = json.nextToken()) {
        if (!json.currentToken().isNumeric() && token != JsonToken.VALUE_NULL) {
          passOver("a position must be an array of numbers");
        } else if (axis < PART && token != JsonToken.VALUE_NULL) {
          positions[at + axis] = json.getDoubleValue();
        }
      }
      if (!Double.isFinite(positions[at] + positions[at + 1])) {
        listener.malformed("a position needs two finite numbers");
      }
    }
  }

  private int add() throws IOException {
    if (size == maxPositions) {
      throw new IOException(
          "the feature on line "
              + firstLine
              + " has more than the limit of "
              + size
              + " positions");
    }
    int at = size++ * WIDTH;
    positions = at < positions.length ? positions : Arrays.copyOf(positions, 2 * at);
    Arrays.fill(positions, at, at + PART, Double.NaN);
    positions[at + PART] = part;
    positions[at + LINE] = tokenLine();
    return at;
  }

  /** The member is a name, or holds a {@code name} or an EPSG {@code code} at any depth. */
  private void readCrs() throws IOException {
    String name = "";
    int depth = 0;
    do {
      JsonToken token = json.nextToken();
      depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
      if (token.isScalarValue() && "code".equals(json.currentName())) {
        name = "EPSG:" + json.getText();
      } else if (token == JsonToken.VALUE_STRING
          && (depth == 0 || "name".equals(json.currentName()))) {
        name = json.getText();
      }
    } while (depth > 0);
    Matcher code = EPSG_CODE.matcher(name);
    name = code.find() ? "EPSG:" + code.group(1) : name;
    listener.crs(WGS84.matcher(name).matches() ? Crs.WGS84 : name);
  }

  private void passOver(String cause) throws IOException {
    listener.malformed(cause);
    json.skipChildren();
  }

  private int tokenLine() {
    return Math.max(1, json.currentTokenLocation().getLineNr());
  }
}
