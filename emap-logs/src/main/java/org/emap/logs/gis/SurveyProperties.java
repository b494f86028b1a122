package org.emap.logs.gis;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.emap.logs.io.Limits;
import org.emap.logs.row.TimeText;

/**
 * What the properties of one GeoJSON feature say about a survey: the times of a line, or the values
 * of a point.
 */
final class SurveyProperties {
  private final Map<String, String> values = new LinkedHashMap<>();
  private double[] times = new double[64];
  private int timeCount;

  void clear() {
    timeCount = 0;
    values.clear();
  }

  /** Unix time; NaN unless there is one for each of the feature's positions. */
  double time(int position, int positions) {
    return timeCount == positions ? times[position] : Double.NaN;
  }

  /** The first properties that have a single value, as text. */
  Map<String, String> values() {
    return values;
  }

  /**
   * Reads the object that the parser has just opened. Converters from GPX put the times under one
   * of these names.
   */
  void read(JsonParser json) throws IOException {
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      JsonToken token = json.nextToken();
      if (name.equals("coordinateProperties") && token == JsonToken.START_OBJECT) {
        read(json);
      } else if ((name.equals("coordTimes") || name.equals("times"))
          && token == JsonToken.START_ARRAY) {
        readTimes(json);
      } else if (token.isScalarValue() && values.size() < PointLayer.MOST_PROPERTIES) {
        values.put(name, token == JsonToken.VALUE_NULL ? "" : json.getText());
      } else {
        json.skipChildren();
      }
    }
  }

  private void readTimes(JsonParser json) throws IOException {
    for (JsonToken token = json.nextToken();
        token != JsonToken.END_ARRAY;
        token = json.nextToken()) {
      if (token == JsonToken.START_ARRAY) {
        readTimes(json);
      } else if (timeCount < Limits.SURVEY_POINTS) {
        times = timeCount < times.length ? times : Arrays.copyOf(times, 2 * timeCount);
        times[timeCount++] =
            token == JsonToken.VALUE_STRING ? TimeText.instant(json.getText()) : Double.NaN;
      }
      json.skipChildren();
    }
  }
}
