package org.emap.logs.formats;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import org.emap.logs.io.Limits;
import org.jspecify.annotations.Nullable;

/**
 * The characters that the XML parser gets. Decoding here keeps a name in an undeclared code page
 * from stopping it, and lets one endless tag or comment be refused before it fills the memory.
 */
final class XmlText extends Reader {
  private static final String DOCTYPE = "<!DOCTYPE";

  private final Reader source;
  private int sinceEvent;
  private int doctypeMatched;
  private boolean inProlog = true;
  private boolean begun;
  private boolean exhausted;
  private int linesDropped;
  private @Nullable IOException failure;

  XmlText(InputStream bytes) {
    source = new InputStreamReader(bytes, StandardCharsets.UTF_8);
  }

  /** Notes that the parser has finished a piece. */
  void startPiece() {
    sinceEvent = 0;
  }

  /** Notes that the parser has reached the root element. */
  void endProlog() {
    inProlog = false;
  }

  /** Whether the parser has asked for more than there is. */
  boolean isExhausted() {
    return exhausted;
  }

  /** Blank lines before the declaration, which XML forbids and the parser is not shown. */
  int linesDropped() {
    return linesDropped;
  }

  /** Throws the failure to read that the parser may have wrapped or swallowed. */
  void rethrow() throws IOException {
    if (failure != null) {
      throw failure;
    }
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    try {
      if (sinceEvent > Limits.LINE_BYTES) {
        throw new IOException("a piece of XML is longer than the limit of " + Limits.LINE_BYTES);
      }
      int count = source.read(into, offset, begun ? length : 1);
      while (!begun && count > 0 && into[offset] <= ' ') {
        linesDropped += into[offset] == '\n' ? 1 : 0;
        count = source.read(into, offset, 1);
      }
      begun = true;
      for (int i = 0; inProlog && i < count; i++) {
        refuseDeclarations(into[offset + i]);
      }
      exhausted = count < 0;
      sinceEvent += Math.max(count, 0);
      return count;
    } catch (IOException e) {
      failure = e;
      throw e;
    }
  }

  /** Even with DTDs off, the JDK skims a DOCTYPE's brackets, and crashes on bad ones. */
  private void refuseDeclarations(char next) throws IOException {
    if (doctypeMatched < DOCTYPE.length()) {
      doctypeMatched = next == DOCTYPE.charAt(doctypeMatched) ? doctypeMatched + 1 : 0;
    } else if (next == '[') {
      throw new IOException("its DOCTYPE declares entities or the like, which GPX does not have");
    } else if (next == '>') {
      doctypeMatched = 0;
    }
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
