package org.emap.logs.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * A cursor over lines that end in LF, CRLF or CR. It shows each as a range of bytes, without
 * copying, and returns as soon as a line has arrived.
 */
public final class Lines {
  private static final int BUFFER_BYTES = 1 << 16;

  private final InputStream source;
  private final Deque<TextLine> returned = new ArrayDeque<>();
  private byte[] buffer = new byte[BUFFER_BYTES];
  private int position;
  private int filled;
  private long count;
  private boolean afterCarriageReturn;
  private boolean exhausted;

  private byte[] bytes = buffer;
  private int from;
  private int to;
  private long number;
  private boolean ended;

  /** A line is past {@link Limits#LINE_BYTES}. */
  public static final class TooLong extends IOException {
    private static final long serialVersionUID = 1;

    private TooLong(long line) {
      super("line " + line + " is longer than the limit of " + Limits.LINE_BYTES + " bytes");
    }
  }

  /** The lines of text in an encoding that agrees with ASCII. */
  public Lines(InputStream source) {
    this.source = source;
  }

  /** Moves to the next line; false at the end. */
  public boolean next() throws IOException {
    TextLine again = returned.poll();
    if (again != null) {
      bytes = again.text().getBytes(StandardCharsets.UTF_8);
      from = 0;
      to = bytes.length;
      number = again.number();
      ended = again.ended();
      return true;
    }
    if (afterCarriageReturn && (position < filled || fill()) && buffer[position] == '\n') {
      position++;
    }
    int length = 0;
    do {
      int end = endOfLine(position + length);
      length = end - position;
      if (length > Limits.LINE_BYTES) {
        throw new TooLong(count + 1);
      }
    } while (position + length == filled && fill());
    bytes = buffer;
    from = position;
    to = position + length;
    ended = to < filled;
    afterCarriageReturn = ended && buffer[to] == '\r';
    position = ended ? to + 1 : to;
    number = ++count;
    return ended || length > 0;
  }

  private int endOfLine(int start) {
    byte[] text = buffer;
    for (int i = start; i < filled; i++) {
      if (text[i] <= '\r' && (text[i] == '\n' || text[i] == '\r')) {
        return i;
      }
    }
    return filled;
  }

  private boolean fill() throws IOException {
    if (exhausted) {
      return false;
    }
    if (position > 0) {
      System.arraycopy(buffer, position, buffer, 0, filled - position);
      filled -= position;
      position = 0;
    } else if (filled == buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * filled);
    }
    int read = source.read(buffer, filled, buffer.length - filled);
    exhausted = read < 0;
    filled += Math.max(read, 0);
    return !exhausted;
  }

  /** Makes these lines come next, in their order. */
  public void putBack(List<TextLine> lines) {
    for (int i = lines.size() - 1; i >= 0; i--) {
      returned.push(lines.get(i));
    }
  }

  /** The array that holds the line, until the next move. */
  public byte[] bytes() {
    return bytes;
  }

  /** Where the line begins in {@link #bytes}. */
  public int from() {
    return from;
  }

  /** Just past its last byte. */
  public int to() {
    return to;
  }

  /** Counted from 1. */
  public long number() {
    return number;
  }

  /** False for a last line that has no line end. */
  public boolean ended() {
    return ended;
  }

  /** The line, to keep. */
  public TextLine line() {
    return new TextLine(decode(bytes, from, to), number, ended);
  }

  /**
   * UTF-8, or else Windows-1252. Values are ASCII in every code page, so a wrong choice can only
   * garble a title.
   */
  static String decode(byte[] bytes, int from, int to) {
    String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
    if (text.indexOf('\uFFFD') < 0) {
      return text;
    }
    byte[] again = text.getBytes(StandardCharsets.UTF_8);
    boolean valid = Arrays.equals(again, 0, again.length, bytes, from, to);
    return valid ? text : new String(bytes, from, to - from, Charset.forName("windows-1252"));
  }
}
