package org.emap.logs.ros;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.emap.logs.io.Limits;

/**
 * A part of a stream whose length the file has stated, with its little-endian numbers. Nothing is
 * allocated on the word of a length alone. Closing it leaves the stream open.
 */
final class StreamPart extends InputStream {
  private final InputStream source;
  private long left;

  /** The stream ends within a part that it has promised. */
  static final class CutOff extends IOException {
    private static final long serialVersionUID = 1;
  }

  private StreamPart(InputStream source, long length) {
    this.source = source;
    left = length;
  }

  /** All that a stream still has. */
  static StreamPart rest(InputStream source) {
    return new StreamPart(source, Long.MAX_VALUE);
  }

  /** The next bytes, which must be read or passed before this part is used again. */
  StreamPart part(long length) throws IOException {
    if (length < 0 || length > left) {
      throw new IOException("a length is out of range");
    }
    return new StreamPart(this, length);
  }

  @Override
  public int read() throws IOException {
    int value = left == 0 ? -1 : source.read();
    left -= value < 0 ? 0 : 1;
    return value;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = left == 0 ? -1 : source.read(into, offset, (int) Math.min(length, left));
    left -= Math.max(count, 0);
    return count;
  }

  @Override
  public long skip(long count) throws IOException {
    long skipped = source.skip(Math.min(count, left));
    left -= skipped;
    return skipped;
  }

  long left() {
    return left;
  }

  /** An unsigned number of this many bytes. */
  long number(int bytes) throws IOException {
    long value = 0;
    for (int i = 0; i < bytes; i++) {
      long next = read();
      if (next < 0) {
        throw left == 0 ? new IOException("a record is too short") : new CutOff();
      }
      value |= next << (8 * i);
    }
    return value;
  }

  /** All that is left. */
  byte[] bytes() throws IOException {
    if (left > Limits.LINE_BYTES) {
      throw new IOException("a value is too long");
    }
    byte[] bytes = readNBytes((int) left);
    pass();
    return bytes;
  }

  /** A length of four bytes, and the text after it. */
  String text() throws IOException {
    return new String(part(number(4)).bytes(), StandardCharsets.UTF_8);
  }

  /** Moves to the end. */
  void pass() throws IOException {
    while (left > 0) {
      if (skip(left) == 0 && read() < 0) {
        throw new CutOff();
      }
    }
  }
}
