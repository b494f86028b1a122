package org.emap.logs.nmea;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import org.emap.logs.io.Cells;
import org.emap.logs.io.Lines;
import org.emap.logs.row.Reading;
import org.emap.logs.row.Tally;
import org.jspecify.annotations.Nullable;

/** A cursor over the intact sentences that we read, wherever in a line each begins. */
final class NmeaSentences {
  /** The length of {@code $GPGGA,}. */
  private static final int ADDRESS = 7;

  private static final int LONGEST_ADDRESS = 10;

  /** Sentences that are not read, and that a user may expect to be. */
  private static final Set<String> USEFUL =
      Set.of(
          "HDG", "HDM", "ROT", "VBW", "LLQ", "LLK", "GGK", "HPR", "PTNL", "PSAT", "PUBX", "PRDID");

  private static final SentenceType[] TYPES = SentenceType.values();

  private final Lines lines;
  private final Reading reading;
  private final Tally tally;
  private final Cells fields = new Cells();
  private int position;
  private int end;
  private boolean sawChecksum;

  /** The sentences that we read, each with the number of its fields that we need. */
  enum SentenceType {
    GGA(10),
    GNS(11),
    RMC(10),
    GST(8),
    ZDA(5),
    HDT(2),
    THS(3),
    GLL(7),
    VTG(5),
    DTM(2),
    PASHR(4),
    PGRMM(2);

    private final int fields;

    SentenceType(int fields) {
      this.fields = fields;
    }
  }

  NmeaSentences(Lines lines, Reading reading) {
    this.lines = lines;
    this.reading = reading;
    tally = reading.tally();
  }

  /** Whether the current line holds a sentence with a right checksum, or begins with a fix. */
  static boolean isIn(Lines lines) {
    byte[] text = lines.bytes();
    for (int i = lines.from(); i + ADDRESS <= lines.to(); i++) {
      if (text[i] == '$' && text[i + ADDRESS - 1] == ',') {
        boolean fix = i == lines.from() && typeAt(text, i) != null;
        if (fix || isIntact(text, i, endOfBody(text, i, lines.to()), lines.to())) {
          return true;
        }
      }
    }
    return false;
  }

  /** Moves to the next sentence; null at the end. */
  @Nullable SentenceType next() throws IOException {
    while (true) {
      while (position + ADDRESS > end) {
        if (!lines.next()) {
          end = 0;
          return null;
        }
        position = lines.from();
        end = lines.to();
      }
      int start = position++;
      if (lines.bytes()[start] == '$') {
        SentenceType type = typeAt(lines.bytes(), start);
        if (type == null) {
          passOver(start);
        } else if (take(type, start)) {
          return type;
        }
      }
    }
  }

  private void passOver(int start) {
    byte[] text = lines.bytes();
    int star = endOfBody(text, start, end);
    position = star;
    if (isIntact(text, start, star, end)) {
      int comma = start + 1;
      while (comma < star && comma < start + LONGEST_ADDRESS && text[comma] != ',') {
        comma++;
      }
      int from = text[start + 1] == 'P' || comma - start != ADDRESS - 1 ? start + 1 : start + 3;
      String name = new String(text, from, comma - from, StandardCharsets.US_ASCII);
      reading.passOver(name, 1);
      if (USEFUL.contains(name)) {
        tally.remark(line(), name + " may hold a position, a heading or a speed, but is not read");
      }
    }
  }

  /** The sentence's fields; the address is number 0. */
  Cells fields() {
    return fields;
  }

  long line() {
    return lines.number();
  }

  private boolean take(SentenceType type, int start) {
    byte[] text = lines.bytes();
    position = endOfBody(text, start, end);
    fields.cut(text, start, position, ',');
    boolean intact = isIntact(text, start, position, end);
    sawChecksum |= intact;
    if (intact && fields.size() >= type.fields) {
      return true;
    }
    if (intact && (type == SentenceType.GLL || type == SentenceType.PASHR)) {
      // The oldest GLL has no time, and PASHR has short namesakes.
      reading.passOver("short " + type, 1);
      return false;
    }
    // Without a checksum, only a field after the last one needed shows that those are whole.
    if (!sawChecksum && position == end && lines.ended() && fields.size() > type.fields) {
      tally.remark(line(), "the sentence has no checksum, so damage would go unnoticed");
      return true;
    }
    boolean summed = !intact && position + 2 < end && text[position] == '*';
    tally.skip(line(), "the " + type + (summed ? " checksum is wrong" : " sentence is cut off"));
    return false;
  }

  private static @Nullable SentenceType typeAt(byte[] text, int start) {
    if (text[start + ADDRESS - 1] != ',') {
      return null;
    }
    // P begins a maker's own sentence, such as $PGRMC; the others begin with a talker.
    int talker = text[start + 1] == 'P' ? 0 : 2;
    String name = new String(text, start + 1 + talker, 5 - talker, StandardCharsets.US_ASCII);
    for (SentenceType type : TYPES) {
      if (type.name().equals(name)) {
        return type;
      }
    }
    return null;
  }

  private static int endOfBody(byte[] text, int start, int end) {
    int i = start + 1;
    while (i < end && text[i] >= ' ' && text[i] != '*' && text[i] != '$') {
      i++;
    }
    return i;
  }

  private static boolean isIntact(byte[] text, int start, int star, int end) {
    if (star + 2 >= end || text[star] != '*') {
      return false;
    }
    int sum = 0;
    for (int i = start + 1; i < star; i++) {
      sum ^= text[i];
    }
    return Character.digit(text[star + 1], 16) == sum >> 4
        && Character.digit(text[star + 2], 16) == (sum & 0xf);
  }
}
