package org.emap.logs.io;

import java.io.IOException;
import java.io.InputStream;

/** A stream over another that need only say how it reads a block. */
abstract class BlockStream extends InputStream {
  final InputStream source;

  BlockStream(InputStream source) {
    this.source = source;
  }

  @Override
  public abstract int read(byte[] into, int offset, int length) throws IOException;

  @Override
  public final int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public final void close() throws IOException {
    source.close();
  }
}
