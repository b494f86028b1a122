package org.emap.logs.ros;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The fields of one message in order, as ROS 1 packs them or as ROS 2 aligns them in CDR. */
final class RosMessage {
  private static final int CDR_HEADER = 4;

  /** From this kind of CDR on, doubles are aligned to four bytes. */
  private static final int XCDR2 = 6;

  private final ByteBuffer bytes;
  private final boolean cdr;
  private final int widest;

  /** Its methods throw a runtime exception where the message is too short. */
  RosMessage(byte[] data, boolean cdr) {
    this.cdr = cdr;
    bytes = cdr ? ByteBuffer.wrap(data).position(CDR_HEADER).slice() : ByteBuffer.wrap(data);
    bytes.order(cdr && data[1] % 2 == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    widest = !cdr ? 1 : data[1] >= XCDR2 ? 4 : 8;
  }

  /** Reads a std_msgs/Header, and returns its stamp in seconds. */
  double header() {
    if (!cdr) {
      aligned(4).getInt(); // sequence
    }
    double stamp = (double) Integer.toUnsignedLong(aligned(4).getInt()) + bytes.getInt() / 1e9;
    skipText();
    return stamp;
  }

  void skipText() {
    int length = aligned(4).getInt();
    bytes.position(length < 0 ? -1 : bytes.position() + length);
  }

  int int8() {
    return bytes.get();
  }

  int int16() {
    return aligned(2).getShort();
  }

  double[] doubles(int count) {
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      values[i] = aligned(8).getDouble();
    }
    return values;
  }

  private ByteBuffer aligned(int size) {
    return bytes.position(
        bytes.position() + Math.floorMod(-bytes.position(), Math.min(size, widest)));
  }
}
