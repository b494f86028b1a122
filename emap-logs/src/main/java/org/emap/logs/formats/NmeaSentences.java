package org.emap.logs.formats;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.emap.logs.io.Cells;
import org.emap.logs.io.Lines;
import org.emap.logs.row.Tally;
import org.jspecify.annotations.Nullable;

/** A cursor over the intact sentences that we read, wherever in a line each begins. */
final class NmeaSentences {
  /** The length of {@code $GPGGA,}. */
  private static final int ADDRESS = 7;

  private static final SentenceType[] TYPES = SentenceType.values();

  private final Lines lines;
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
    THS(3);

    private final int fields;

    SentenceType(int fields) {
      this.fields = fields;
    }
  }

  NmeaSentences(Lines lines, Tally tally) {
    this.lines = lines;
    this.tally = tally;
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
      SentenceType type = lines.bytes()[start] == '$' ? typeAt(lines.bytes(), start) : null;
      if (type != null && take(type, start)) {
        return type;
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
    // P begins a maker's own sentence, such as $PGRMC.
    if (text[start + 1] == 'P' || text[start + ADDRESS - 1] != ',') {
      return null;
    }
    String name = new String(text, start + 3, 3, StandardCharsets.US_ASCII);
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
