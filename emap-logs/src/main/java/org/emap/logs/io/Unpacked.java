package org.emap.logs.io;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.lz4.FramedLZ4CompressorInputStream;

/** The content of a compressed file within the {@link Limits}, as far as the file goes. */
public final class Unpacked extends BlockStream {
  private static final int BUFFER_BYTES = 1 << 16;

  private final String method;
  private final Packed packed;
  private final Consumer<String> warn;
  private long inflated;

  private Unpacked(String method, Packed packed, Consumer<String> warn) throws IOException {
    super(decoder(method, packed));
    this.method = method;
    this.packed = packed;
    this.warn = warn;
  }

  /** The content if the input is compressed, else the input itself. */
  public static Input ifPacked(Input input, Consumer<String> warn) throws IOException {
    String method;
    if (input.startsWith(0x1f, 0x8b, 8)) {
      method = "gzip";
    } else if (input.startsWith(0x28, 0xb5, 0x2f, 0xfd)) {
      method = "zstd";
    } else if (input.startsWith(0x04, 0x22, 0x4d, 0x18)) {
      method = "lz4";
    } else if (input.startsWith('B', 'Z', 'h')) {
      method = "bz2";
    } else {
      return input;
    }
    try {
      return new Input(new Unpacked(method, new Packed(input), warn));
    } catch (IOException e) {
      throw damaged(method, e);
    }
  }

  /**
   * A stream's content without any limit. Its checksums are verified when its end is read.
   *
   * @param method as ROS names it; none if it is empty
   */
  public static InputStream decoder(String method, InputStream packed) throws IOException {
    return switch (method) {
      case "", "none" -> packed;
      case "gzip" -> new GZIPInputStream(packed, BUFFER_BYTES);
      case "zstd" -> new ZstdInputStreamNoFinalizer(packed);
      case "lz4" -> new FramedLZ4CompressorInputStream(new BufferedInputStream(packed), true);
      case "bz2" -> new BZip2CompressorInputStream(new BufferedInputStream(packed), true);
      default -> throw new IOException("the compression is not known");
    };
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count;
    try {
      count = source.read(into, offset, length);
    } catch (IOException | RuntimeException e) {
      // The decoders do not all answer bad data with an IOException.
      if (!packed.ended) {
        throw damaged(method, e);
      }
      warn.accept("the " + method + " data is cut off");
      return -1;
    }
    inflated += Math.max(count, 0);
    long allowed = Math.max(Limits.HARMLESS_INFLATED_BYTES, packed.count * Limits.INFLATION_RATIO);
    if (inflated > Math.min(allowed, Limits.INFLATED_BYTES)) {
      throw new IOException(
          "inflates past the limit of "
              + Limits.INFLATION_RATIO
              + " times its size or "
              + (Limits.INFLATED_BYTES >> 30)
              + " GB; if it is a log, unpack it first");
    }
    return count;
  }

  private static IOException damaged(String method, Exception cause) {
    return new IOException("the " + method + " data is damaged", cause);
  }

  private static final class Packed extends BlockStream {
    private long count;
    private boolean ended;

    Packed(InputStream source) {
      super(source);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int read = source.read(into, offset, length);
      count += Math.max(read, 0);
      ended = read < 0;
      return read;
    }

    /** Java 17 looks for the next member of a concatenated file only if this promises bytes. */
    @Override
    public int available() {
      return 1;
    }
  }
}
