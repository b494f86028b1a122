package org.emap.logs.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** The content of a gzip file within the {@link Limits}, as far as the file goes. */
public final class Gunzip extends BlockStream {
  private static final int BUFFER_BYTES = 1 << 16;

  private final Packed packed;
  private final Runnable whenCutOff;
  private long inflated;

  private Gunzip(Packed packed, Runnable whenCutOff) throws IOException {
    super(new GZIPInputStream(packed, BUFFER_BYTES));
    this.packed = packed;
    this.whenCutOff = whenCutOff;
  }

  /** The content if the input is gzipped, else the input itself. */
  public static Input ifPacked(Input input, Runnable whenCutOff) throws IOException {
    if (!input.startsWith(0x1f, 0x8b, 8)) {
      return input;
    }
    try {
      return new Input(new Gunzip(new Packed(input), whenCutOff));
    } catch (EOFException | ZipException e) {
      throw damaged(e);
    }
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count;
    try {
      count = source.read(into, offset, length);
    } catch (EOFException cutOff) {
      whenCutOff.run();
      return -1;
    } catch (ZipException e) {
      throw damaged(e);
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

  private static IOException damaged(IOException cause) {
    return new IOException("the gzip data is damaged", cause);
  }

  private static final class Packed extends BlockStream {
    private long count;

    Packed(InputStream source) {
      super(source);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int read = source.read(into, offset, length);
      count += Math.max(read, 0);
      return read;
    }

    /** Java 17 looks for the next member of a concatenated file only if this promises bytes. */
    @Override
    public int available() {
      return 1;
    }
  }
}
