package org.emap.logs.receiver;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.emap.logs.row.Reading;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over the intact frames of one protocol, whatever lies between them. After a damaged
 * frame it looks for the next from the following byte on, as the length may be what is damaged.
 */
final class Frames {
  /** Bytes in a frame, at most; the raw measurements of every signal in the sky are fewer. */
  static final int LONGEST = 1 << 15;

  /** The result of {@link Protocol#measure} for a frame that is cut off or has a wrong checksum. */
  static final int DAMAGED = -1;

  private final InputStream source;
  private final Protocol protocol;
  private final Reading reading;
  private final byte[] buffer = new byte[4 * LONGEST];
  private int start;
  private int filled;
  private boolean exhausted;
  private long number;

  /** How a protocol marks and checks its frames. */
  @FunctionalInterface
  interface Protocol {
    /**
     * The length of the intact frame at the cursor, 0 if none begins there, or {@link #DAMAGED}.
     */
    int measure(Frames at) throws IOException;
  }

  Frames(InputStream source, Protocol protocol, Reading reading) {
    this.source = source;
    this.protocol = protocol;
    this.reading = reading;
  }

  /** The next frame, little-endian and valid until the next move; null at the end. */
  @Nullable ByteBuffer next() throws IOException {
    boolean counted = false;
    long between = 0;
    int length = 0;
    while (at(0) >= 0 && (length = protocol.measure(this)) <= 0) {
      if (length == DAMAGED) {
        reading.tally().skip(++number, "the frame is cut off, or its checksum is wrong");
        counted = true;
      }
      between += counted || at(0) <= ' ' ? 0 : 1;
      start++;
    }
    reading.passOver("bytes between frames", between);
    if (length <= 0) {
      return null;
    }
    number++;
    ByteBuffer frame = bytes(length);
    start += length;
    return frame;
  }

  /** The number of the frame, counted from 1. */
  long number() {
    return number;
  }

  /** The byte at an offset up to {@link #LONGEST}, for which it waits; negative past the end. */
  int at(int offset) throws IOException {
    while (start + offset >= filled) {
      if (exhausted) {
        return -1;
      }
      if (filled == buffer.length) {
        System.arraycopy(buffer, start, buffer, 0, filled - start);
        filled -= start;
        start = 0;
      }
      int read = source.read(buffer, filled, buffer.length - filled);
      exhausted = read < 0;
      filled += Math.max(read, 0);
    }
    return buffer[start + offset] & 0xff;
  }

  /** Whether a frame of this length is within the limit and the file. */
  boolean has(int length) throws IOException {
    return length > 0 && length <= LONGEST && at(length - 1) >= 0;
  }

  /** The bytes from the cursor on, once {@link #has} has said that they are there. */
  ByteBuffer bytes(int length) {
    return ByteBuffer.wrap(buffer, start, length).slice().order(ByteOrder.LITTLE_ENDIAN);
  }
}
