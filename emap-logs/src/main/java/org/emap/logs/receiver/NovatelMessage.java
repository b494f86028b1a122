package org.emap.logs.receiver;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.emap.logs.io.NumberParser;
import org.emap.logs.row.BadRecord;
import org.jspecify.annotations.Nullable;

/**
 * One NovAtel log in ASCII or binary, with the long or the short header. Fields are read in order.
 */
final class NovatelMessage {
  private static final Map<Integer, String> NAMES =
      Map.of(
          42,
          "BESTPOS",
          99,
          "BESTVEL",
          507,
          "INSPVA",
          508,
          "INSPVAS",
          1429,
          "BESTGNSSPOS",
          1465,
          "INSPVAX");

  private static final int SHORT_HEADER = 12;
  private static final int LONG_HEADER = 28;
  private static final int SHORTEST_NAME = 4;
  private static final int LONGEST_NAME = 32;
  private static final int TIME_UNKNOWN = 20;
  private static final byte[] ZEROS = new byte[Frames.LONGEST];

  private final ByteBuffer binary;
  private final NumberParser parser = new NumberParser();
  private final @Nullable Iterator<String> words;
  private final String name;
  private final double week;
  private final double seconds;

  NovatelMessage(ByteBuffer frame) {
    binary = frame;
    if (frame.get(0) == (byte) 0xaa) {
      boolean brief = frame.get(2) == 0x13;
      int id = frame.getShort(4) & 0xffff;
      // These bits mark the reply to a command, and the second antenna.
      boolean other = !brief && (frame.get(6) & 0x81) != 0;
      name = other ? "log " + id : NAMES.getOrDefault(id, "log " + id);
      week = !brief && frame.get(13) == TIME_UNKNOWN ? 0 : frame.getShort(brief ? 6 : 14) & 0xffff;
      seconds = frame.getInt(brief ? 8 : 16) / 1e3;
      frame.limit(frame.limit() - 4).position(brief ? SHORT_HEADER : frame.get(3) & 0xff);
      words = null;
    } else {
      String text = StandardCharsets.ISO_8859_1.decode(frame).toString();
      int body = text.indexOf(';');
      List<String> header = List.of(text.substring(1, body).split(",", -1));
      int time = text.startsWith("%") ? 1 : 5;
      name = header.get(0).replaceFirst("A$", "");
      week =
          header.contains("UNKNOWN") && header.get(4).equals("UNKNOWN")
              ? 0
              : parser.parse(header.get(time));
      seconds = parser.parse(header.get(time + 1));
      words = List.of(text.substring(body + 1, text.lastIndexOf('*')).split(",", -1)).iterator();
    }
  }

  /** False if these bytes, given as a character each, cannot hold a binary or an ASCII log. */
  static boolean mayBeIn(String bytes) {
    return bytes.contains("\u00aaD") || (bytes.contains("*") && bytes.contains(";"));
  }

  static int measure(Frames frames) throws IOException {
    int first = frames.at(0);
    if (first == '#' || first == '%') {
      return measureText(frames);
    }
    if (first != 0xaa || frames.at(1) != 0x44 || (frames.at(2) != 0x12 && frames.at(2) != 0x13)) {
      return 0;
    }
    boolean brief = frames.at(2) == 0x13;
    int end =
        brief ? SHORT_HEADER + frames.at(3) : frames.at(3) + (frames.at(8) | frames.at(9) << 8);
    if (end < (brief ? SHORT_HEADER : LONG_HEADER) || !frames.has(end + 4)) {
      return Frames.DAMAGED;
    }
    return crc(frames.bytes(end)) == frames.bytes(end + 4).getInt(end) ? end + 4 : Frames.DAMAGED;
  }

  private static int measureText(Frames frames) throws IOException {
    int end = 1;
    while (end < LONGEST_NAME
        && (Character.isUpperCase(frames.at(end))
            || Character.isDigit(frames.at(end))
            || frames.at(end) == '_')) {
      end++;
    }
    if (end <= SHORTEST_NAME || frames.at(end) != ',') {
      return 0;
    }
    boolean headed = false;
    for (;
        end < Frames.LONGEST
            && frames.at(end) >= ' '
            && frames.at(end) != '*'
            && frames.at(end) != '#';
        end++) {
      headed |= frames.at(end) == ';';
    }
    if (!headed || frames.at(end) != '*' || !frames.has(end + 9)) {
      return Frames.DAMAGED;
    }
    String written =
        StandardCharsets.ISO_8859_1.decode(frames.bytes(end + 9).position(end + 1)).toString();
    String computed = HexFormat.of().toHexDigits(crc(frames.bytes(end).position(1)));
    return computed.equalsIgnoreCase(written) ? end + 9 : Frames.DAMAGED;
  }

  /** CRC-32 without its two inversions, whose effect is the sum of as many zeros. */
  private static int crc(ByteBuffer bytes) {
    CRC32 zeros = new CRC32();
    zeros.update(ZEROS, 0, bytes.remaining());
    CRC32 sum = new CRC32();
    sum.update(bytes);
    return (int) (sum.getValue() ^ zeros.getValue());
  }

  String name() {
    return name;
  }

  /** The GPS week; 0 while the receiver does not know the time. */
  double week() {
    return week;
  }

  /** Seconds of the GPS week. */
  double seconds() {
    return seconds;
  }

  /** An enumeration or a count: its word in ASCII, its number in binary. */
  String code() throws BadRecord {
    return words == null ? Integer.toString(binary.getInt()) : word(words);
  }

  double float32() throws BadRecord {
    return words == null ? binary.getFloat() : number(words);
  }

  double float64() throws BadRecord {
    return words == null ? binary.getDouble() : number(words);
  }

  private double number(Iterator<String> rest) throws BadRecord {
    String word = word(rest);
    double number = parser.parse(word);
    if (Double.isNaN(number)) {
      throw new BadRecord("a value is not a number", word);
    }
    return number;
  }

  private static String word(Iterator<String> rest) throws BadRecord {
    if (!rest.hasNext()) {
      throw new BadRecord("the message is shorter than its type requires");
    }
    return rest.next();
  }
}
