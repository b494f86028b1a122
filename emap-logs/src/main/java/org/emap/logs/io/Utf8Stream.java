package org.emap.logs.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Text of another encoding as UTF-8, so that the parsers can work on bytes. */
final class Utf8Stream extends BlockStream {
  private final Reader reader;
  private final char[] characters = new char[8192];
  private ByteBuffer bytes = ByteBuffer.allocate(0);

  Utf8Stream(InputStream source, Charset encoding) {
    super(source);
    reader = new InputStreamReader(source, encoding);
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    while (!bytes.hasRemaining()) {
      int count = reader.read(characters);
      if (count < 0) {
        return -1;
      }
      bytes = StandardCharsets.UTF_8.encode(CharBuffer.wrap(characters, 0, count));
    }
    int count = Math.min(length, bytes.remaining());
    bytes.get(into, offset, count);
    return count;
  }
}
