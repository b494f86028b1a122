package org.emap.exchange.xml;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.emap.format.AtomicFile;
import org.emap.format.Decimals;

/**
 * Streamed XML with one indented element a line. Attributes go to the element begun last. The JDK's
 * stream writer takes several times as long, and loses the line breaks in an attribute.
 */
public final class XmlOutput {
  /** Characters that are gathered before they are encoded. */
  private static final int BATCH = 1 << 15;

  private final OutputStream out;
  private final StringBuilder text =
      new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
  private final Deque<String> open = new ArrayDeque<>();

  /** What the last tag lacks while attributes may still be added to it. */
  private String tagEnd = "";

  private XmlOutput(OutputStream out) {
    this.out = out;
  }

  /** Writes a document atomically, in UTF-8. */
  public static void write(Path file, Consumer<XmlOutput> content) {
    AtomicFile.write(
        file,
        out -> {
          XmlOutput xml = new XmlOutput(out);
          content.accept(xml);
          xml.newLine("");
          xml.flush();
        });
  }

  /** Begins an element that {@link #close} ends. */
  public XmlOutput open(String name) {
    newLine(">").append('<').append(name);
    open.push(name);
    return this;
  }

  /** Ends the innermost open element. */
  public XmlOutput close() {
    String name = open.pop();
    newLine(">").append("</").append(name);
    return this;
  }

  /** An element with no content. */
  public XmlOutput empty(String name) {
    newLine("/>").append('<').append(name);
    return this;
  }

  /** An element that holds only character data, which must not contain {@code ]]>}. */
  public XmlOutput cdata(String name, String data) {
    newLine(">")
        .append('<')
        .append(name)
        .append("><![CDATA[")
        .append(data)
        .append("]]></")
        .append(name);
    return this;
  }

  /** An attribute, escaped. A character that XML cannot hold becomes U+FFFD. */
  public XmlOutput with(String name, String value) {
    attribute(name);
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      switch (c) {
        case '&' -> text.append("&amp;");
        case '<' -> text.append("&lt;");
        case '>' -> text.append("&gt;");
        case '"' -> text.append("&quot;");
        case '\t', '\n', '\r' -> text.append("&#").append((int) c).append(';');
        default -> text.append(c < ' ' || c >= 0xfffe ? (char) 0xfffd : c);
      }
    }
    text.append('"');
    return this;
  }

  /** A whole-numbered attribute. */
  public XmlOutput with(String name, long value) {
    attribute(name).append(value).append('"');
    return this;
  }

  /** An attribute rounded to 1 to 15 decimals, without trailing zeros. */
  public XmlOutput with(String name, double value, int decimals) {
    int end = Decimals.append(attribute(name), value, decimals).length();
    while (text.charAt(end - 1) == '0') {
      end--;
    }
    text.setLength(text.charAt(end - 1) == '.' ? end - 1 : end);
    text.append('"');
    return this;
  }

  private StringBuilder attribute(String name) {
    return text.append(' ').append(name).append('=').append('"');
  }

  /** Ends the last tag, and indents for one that will end in this way. */
  private StringBuilder newLine(String nextTagEnd) {
    if (text.length() > BATCH) {
      flush();
    }
    text.append(tagEnd).append('\n');
    tagEnd = nextTagEnd;
    for (int depth = open.size(); depth > 0; depth--) {
      text.append(' ');
    }
    return text;
  }

  private void flush() {
    try {
      out.write(text.toString().getBytes(StandardCharsets.UTF_8));
      text.setLength(0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
