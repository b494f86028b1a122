package org.emap.logs.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A stream whose first bytes can be looked at before they are read. Unlike the JDK's pushback and
 * buffered streams, it never waits for more once it has something to return.
 */
public final class Input extends BlockStream {
  private byte[] head = {};
  private int position;

  /** Takes over a stream. */
  public Input(InputStream source) {
    super(source);
  }

  /** The next {@code count} bytes, or all if there are fewer, which stay to be read. */
  public byte[] peek(int count) throws IOException {
    int held = head.length - position;
    if (held < count) {
      byte[] more = source.readNBytes(count - held);
      head = Arrays.copyOfRange(head, position, head.length + more.length);
      position = 0;
      System.arraycopy(more, 0, head, held, more.length);
    }
    return Arrays.copyOfRange(head, position, Math.min(head.length, position + count));
  }

  /** The bytes that have been looked at and not yet read. */
  public byte[] held() {
    return Arrays.copyOfRange(head, position, head.length);
  }

  /** As {@link #held}, after one more read; no longer at the end. */
  public byte[] peekMore() throws IOException {
    byte[] more = new byte[1 << 16];
    int count = Math.max(source.read(more), 0);
    head = Arrays.copyOfRange(head, position, head.length + count);
    position = 0;
    System.arraycopy(more, 0, head, head.length - count, count);
    return head.clone();
  }

  /** Whether these bytes, each from 0 to 255, come next. */
  public boolean startsWith(int... bytes) throws IOException {
    byte[] next = peek(bytes.length);
    for (int i = 0; i < bytes.length; i++) {
      if (i >= next.length || (next[i] & 0xff) != bytes[i]) {
        return false;
      }
    }
    return true;
  }

  /** The same text in an encoding that agrees with ASCII, and without a byte-order mark. */
  public Input asText() throws IOException {
    Charset wide = wideEncoding();
    Input text = wide == null ? this : new Input(new Utf8Stream(this, wide));
    while (text.startsWith(0xef, 0xbb, 0xbf)) {
      text.position += 3;
    }
    return text;
  }

  private @Nullable Charset wideEncoding() throws IOException {
    if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) {
      return Charset.forName("UTF-32");
    }
    if (startsWith(0xff, 0xfe) || startsWith(0xfe, 0xff)) {
      return StandardCharsets.UTF_16;
    }
    // Without a mark, Latin text in UTF-16 shows by every other byte being zero.
    byte[] start = peek(8);
    int zeros = 0;
    for (int i = 0; i < start.length; i++) {
      zeros |= start[i] == 0 ? 1 << i : 0;
    }
    return switch (zeros) {
      case 0b10101010 -> StandardCharsets.UTF_16LE;
      case 0b01010101 -> StandardCharsets.UTF_16BE;
      default -> null;
    };
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (position == head.length) {
      return source.read(into, offset, length);
    }
    int count = Math.min(length, head.length - position);
    System.arraycopy(head, position, into, offset, count);
    position += count;
    return count;
  }
}
