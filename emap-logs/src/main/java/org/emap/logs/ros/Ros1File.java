package org.emap.logs.ros;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.emap.logs.row.Tally;

/** A ROS 1 bag of version 2.0. A record is a header of named fields, and then its data. */
final class Ros1File extends BagFile {
  static final String MARK = "#ROSBAG V2.0\n";

  private static final int MESSAGE = 2;
  private static final int CHUNK = 5;
  private static final int CONNECTION = 7;

  /** Fields in a header, at most; the format defines six. */
  private static final int MOST_FIELDS = 64;

  Ros1File(Topics topics, Tally tally) {
    super(topics, tally);
  }

  @Override
  boolean readRecord(int first, StreamPart in, boolean inChunk) throws IOException {
    Map<String, String> header = fields(in.part(first | in.number(3) << 8));
    StreamPart data = in.part(in.number(4));
    long kind = number(header, "op");
    if (kind == MESSAGE) {
      long time = number(header, "time");
      topics.message(
          number(header, "conn"),
          (double) (time & 0xffff_ffffL) + (double) (time >>> 32) / 1e9,
          data);
    } else if (kind == CONNECTION) {
      topics.define(
          number(header, "conn"),
          header.getOrDefault("topic", ""),
          fields(data).getOrDefault("type", ""),
          "ros1");
    } else if (kind == CHUNK && !inChunk && data.left() > 0) {
      // The last chunk of a bag that was never closed has no length, and its records follow it.
      readChunk(data, header.getOrDefault("compression", ""), number(header, "size"), 0);
    }
    data.pass();
    return true;
  }

  /** Each value has a character for each of its bytes. */
  private static Map<String, String> fields(StreamPart header) throws IOException {
    Map<String, String> fields = new HashMap<>();
    while (header.left() > 0) {
      String field = new String(header.part(header.number(4)).bytes(), StandardCharsets.ISO_8859_1);
      int equals = field.indexOf('=');
      if (equals < 0 || fields.size() == MOST_FIELDS) {
        throw new IOException("a header is not valid");
      }
      fields.put(field.substring(0, equals), field.substring(equals + 1));
    }
    return fields;
  }

  private static long number(Map<String, String> header, String name) throws IOException {
    String bytes = header.get(name);
    if (bytes == null) {
      throw new IOException("a header lacks its " + name);
    }
    long value = 0;
    for (int i = bytes.length() - 1; i >= 0; i--) {
      value = value << 8 | bytes.charAt(i);
    }
    return value;
  }
}
