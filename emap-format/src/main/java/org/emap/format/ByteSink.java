package org.emap.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;

/** Writes the primitive values of a {@code .emap} file; {@link ByteSource} reads them. */
final class ByteSink {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  void raw(byte[] values) {
    bytes.writeBytes(values);
  }

  /** The low {@code count} bytes, most significant first. */
  void fixed(long value, int count) {
    for (int shift = 8 * (count - 1); shift >= 0; shift -= 8) {
      bytes.write((int) (value >>> shift));
    }
  }

  void real(double value) {
    fixed(Double.doubleToLongBits(value), Long.BYTES);
  }

  /** Seven bits a byte, least significant first; the top bit says that more follow. */
  void unsigned(long value) {
    long rest = value;
    for (; (rest & ~0x7fL) != 0; rest >>>= 7) {
      bytes.write((int) (rest & 0x7f) | 0x80);
    }
    bytes.write((int) rest);
  }

  /** Zigzag: 0, -1, 1, -2 become 0, 1, 2, 3. */
  void signed(long value) {
    unsigned((value << 1) ^ (value >> 63));
  }

  void text(String value) {
    byte[] encoded = value.getBytes(UTF_8);
    unsigned(encoded.length);
    raw(encoded);
  }

  byte[] toArray() {
    return bytes.toByteArray();
  }
}
