package org.emap.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Reads what {@link ByteSink} wrote. It believes no count that the remaining bytes could not hold,
 * and answers malformed bytes with an {@link IllegalArgumentException}.
 */
final class ByteSource {
  private final ByteBuffer bytes;

  ByteSource(ByteBuffer bytes) {
    this.bytes = bytes;
  }

  boolean hasMore() {
    return bytes.hasRemaining();
  }

  int fixedInt() {
    return holding(Integer.BYTES).getInt();
  }

  long fixedLong() {
    return holding(Long.BYTES).getLong();
  }

  double real() {
    return holding(Double.BYTES).getDouble();
  }

  long unsigned() {
    long value = 0;
    for (int shift = 0; shift < Long.SIZE; shift += 7) {
      byte next = holding(1).get();
      value |= (next & 0x7fL) << shift;
      if (next >= 0) {
        return value;
      }
    }
    throw new IllegalArgumentException("a number has no end");
  }

  long signed() {
    long zigzag = unsigned();
    return (zigzag >>> 1) ^ -(zigzag & 1);
  }

  int natural() {
    return natural(unsigned());
  }

  static int natural(long value) {
    if (value < 0 || value > Integer.MAX_VALUE) {
      throw new IllegalArgumentException("a number is out of range");
    }
    return (int) value;
  }

  /** The number of items that follow, each of at least {@code itemBytes}. */
  int count(int itemBytes) {
    int count = natural();
    holding((long) count * itemBytes);
    return count;
  }

  /** A count, and then as many items. */
  <T> List<T> list(int itemBytes, Supplier<T> item) {
    List<T> items = new ArrayList<>();
    for (int left = count(itemBytes); left > 0; left--) {
      items.add(item.get());
    }
    return items;
  }

  String text() {
    return UTF_8.decode(slice(natural()).bytes).toString();
  }

  /** The next bytes as a source of their own. */
  ByteSource slice(int length) {
    ByteBuffer part = holding(length).slice(bytes.position(), length);
    bytes.position(bytes.position() + length);
    return new ByteSource(part);
  }

  private ByteBuffer holding(long count) {
    if (count < 0 || count > bytes.remaining()) {
      throw new IllegalArgumentException("a section is shorter than it claims");
    }
    return bytes;
  }
}
