package org.emap.logs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.stream.DoubleStream;

/** Writes the frames of u-blox and NovAtel receivers, for a car at 48.5 north that drives north. */
@SuppressWarnings("ByteBufferBackingArray") // each buffer is allocated whole
final class Receivers {
  /** Seconds into GPS week 2314, and the same instant in Unix time. */
  static final int TOW = 208_818;

  static final double START = 1_715_680_800;

  private final ByteArrayOutputStream log = new ByteArrayOutputStream();

  byte[] bytes() {
    return log.toByteArray();
  }

  Receivers text(String text) {
    log.writeBytes(text.getBytes(ISO_8859_1));
    return this;
  }

  private static ByteBuffer body(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static int millis(double seconds) {
    return (int) Math.round((TOW + seconds) * 1000);
  }

  Receivers ubx(int group, int id, ByteBuffer payload) {
    byte[] frame =
        body(4 + payload.capacity())
            .put((byte) group)
            .put((byte) id)
            .putShort((short) payload.capacity())
            .put(payload.array())
            .array();
    int a = 0;
    int b = 0;
    for (byte value : frame) {
      a += value;
      b += a;
    }
    text("\u00b5b").log.writeBytes(frame);
    log.writeBytes(new byte[] {(byte) a, (byte) b});
    return this;
  }

  /** NAV-PVT with RTK fixed, unless the type of fix says otherwise. */
  Receivers pvt(double seconds, int fixType, double north, double speed) {
    ByteBuffer body =
        body(92)
            .putInt(millis(seconds))
            .putShort((short) 2024)
            .put(new byte[] {5, 14, 10, 0, 0, 7});
    body.position(20).put((byte) fixType).put((byte) 0x83).position(24);
    body.putInt(92_000_000)
        .putInt(485_000_000 + (int) (north / 111_200 * 1e7))
        .putInt(447_900)
        .putInt(400_000)
        .putInt(14);
    return ubx(1, 7, body.putInt(60, (int) (speed * 1000)).putInt(64, 100_000));
  }

  Receivers precise(double seconds) {
    ByteBuffer body =
        body(36)
            .putInt(0)
            .putInt(millis(seconds))
            .putInt(92_000_000)
            .putInt(485_000_000)
            .putInt(447_900)
            .putInt(0);
    return ubx(1, 0x14, body.put(new byte[] {-12, 34, 5, 0}).putInt(101));
  }

  /** ESF-MEAS with pairs of a type and its data. */
  Receivers sensors(int tag, int... pairs) {
    ByteBuffer body = body(8 + 2 * pairs.length).putInt(tag).putInt(0);
    for (int i = 0; i < pairs.length; i += 2) {
      body.putInt(pairs[i] << 24 | (pairs[i + 1] & 0xff_ffff));
    }
    return ubx(0x10, 2, body);
  }

  private static int crc(byte[] bytes) {
    int crc = 0;
    for (byte value : bytes) {
      crc ^= value & 0xff;
      for (int bit = 0; bit < 8; bit++) {
        crc = crc >>> 1 ^ ((crc & 1) == 0 ? 0 : 0xedb88320);
      }
    }
    return crc;
  }

  Receivers ascii(String name, double seconds, String fields) {
    boolean brief = name.endsWith("SA") && name.startsWith("INS");
    String text =
        name
            + (brief ? "" : ",COM1,0,70.0,FINESTEERING")
            + ",2314,"
            + (TOW + seconds)
            + (brief ? ";" : ",02000000,46eb,16248;")
            + fields;
    return text(
        (brief ? "%" : "#")
            + text
            + "*"
            + HexFormat.of().toHexDigits(crc(text.getBytes(UTF_8)))
            + "\r\n");
  }

  private Receivers binary(ByteBuffer frame) {
    log.writeBytes(frame.array());
    log.writeBytes(body(4).putInt(crc(frame.array())).array());
    return this;
  }

  Receivers bestpos(double seconds, int status) {
    ByteBuffer frame =
        body(100)
            .putInt(0x1c1244aa)
            .putInt(42)
            .putInt(72)
            .putShort((short) 0xb400)
            .putShort((short) 2314)
            .putInt(millis(seconds));
    return binary(
        frame
            .position(28)
            .putInt(status)
            .putInt(50)
            .putDouble(48.5)
            .putDouble(9.2)
            .putDouble(400)
            .putFloat(47.5f)
            .putInt(61)
            .putFloat(0.25f)
            .putFloat(0.25f));
  }

  /** The inertial unit is 11 m north of the antenna. */
  Receivers inspvas(double seconds, int status) {
    ByteBuffer frame =
        body(100)
            .putInt(0x581344aa)
            .putShort((short) 508)
            .putShort((short) 2314)
            .putInt(millis(seconds))
            .putInt(2314);
    DoubleStream.of(TOW + seconds, 48.5001, 9.2, 446, 3, 4, 0, 0, 0, 53).forEach(frame::putDouble);
    return binary(frame.putInt(status));
  }
}
