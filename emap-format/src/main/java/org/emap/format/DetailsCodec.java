package org.emap.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The bytes of the details section, as docs/emap-file.md lays them out. The segments of one lane
 * share their attributes, so each set is stored, and held in memory, once.
 */
final class DetailsCodec {
  private static final int FALSE = 0;
  private static final int TRUE = 1;
  private static final int WHOLE = 2;
  private static final int REAL = 3;
  private static final int TEXT = 4;

  /** The bit of a segment's flags. */
  private static final int HAND_WORK = 1;

  private DetailsCodec() {}

  static void write(List<Segment> segments, ByteSink out) {
    Map<Map<String, Object>, Integer> sets = new LinkedHashMap<>();
    ByteSink rows = new ByteSink();
    for (Segment segment : segments) {
      SegmentDetails details = segment.details();
      rows.unsigned(sets.computeIfAbsent(details.attributes(), unused -> sets.size()));
      rows.unsigned(details.isHandWork() ? HAND_WORK : 0);
      rows.unsigned(Millimetres.of(details.spread()));
      rows.unsigned(Millimetres.of(details.positionError()));
    }
    out.unsigned(sets.size());
    for (Map<String, Object> set : sets.keySet()) {
      out.unsigned(set.size());
      set.forEach(
          (name, value) -> {
            out.text(name);
            writeValue(value, out);
          });
    }
    out.raw(rows.toArray());
  }

  /** The segments, each with its details. */
  static List<Segment> read(ByteSource in, List<Segment> segments) {
    List<SegmentDetails> sets = in.list(1, () -> readSet(in));
    List<Segment> detailed = new ArrayList<>(segments.size());
    for (Segment segment : segments) {
      int set = in.natural();
      if (set >= sets.size()) {
        throw new IllegalArgumentException(
            "the attributes of segment " + segment.id() + " are missing");
      }
      detailed.add(
          segment.withDetails(
              sets.get(set)
                  .withHandWork((in.unsigned() & HAND_WORK) != 0)
                  .withEvidence(
                      Millimetres.toMetres(in.unsigned()), Millimetres.toMetres(in.unsigned()))));
    }
    return detailed;
  }

  private static SegmentDetails readSet(ByteSource in) {
    Map<String, Object> attributes = new HashMap<>();
    for (int left = in.count(2); left > 0; left--) {
      attributes.put(in.text(), readValue(in));
    }
    return attributes.isEmpty()
        ? SegmentDetails.NONE
        : SegmentDetails.NONE.withAttributes(attributes);
  }

  private static void writeValue(Object value, ByteSink out) {
    if (value instanceof Boolean flag) {
      out.unsigned(flag ? TRUE : FALSE);
    } else if (value instanceof Long whole) {
      out.unsigned(WHOLE);
      out.signed(whole);
    } else if (value instanceof Double real) {
      out.unsigned(REAL);
      out.real(real);
    } else {
      out.unsigned(TEXT);
      out.text((String) value);
    }
  }

  private static Object readValue(ByteSource in) {
    return switch (in.natural()) {
      case FALSE -> false;
      case TRUE -> true;
      case WHOLE -> in.signed();
      case REAL -> in.real();
      case TEXT -> in.text();
      default -> throw new IllegalArgumentException("an attribute is of an unknown type");
    };
  }
}
