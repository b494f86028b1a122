package org.emap.exchange.xml;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Consumer;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.emap.format.AtomicFile;
import org.emap.format.Decimals;

/** Streamed XML with one indented element a line. Attributes go to the element begun last. */
public final class XmlOutput {
  private final XMLStreamWriter xml;
  private int depth;

  private XmlOutput(XMLStreamWriter xml) {
    this.xml = xml;
  }

  /** Writes a document atomically, in UTF-8. */
  public static void write(Path file, Consumer<XmlOutput> content) {
    AtomicFile.write(
        file,
        out -> {
          Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
          try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            xml.writeStartDocument("UTF-8", "1.0");
            content.accept(new XmlOutput(xml));
            xml.writeCharacters("\n");
            xml.flush();
          } catch (XMLStreamException e) {
            throw unchecked(e);
          }
        });
  }

  /** Begins an element that {@link #close} ends. */
  public XmlOutput open(String name) {
    newLine();
    depth++;
    return attempt(() -> xml.writeStartElement(name));
  }

  /** Ends the innermost open element. */
  public XmlOutput close() {
    depth--;
    newLine();
    return attempt(xml::writeEndElement);
  }

  /** An element with no content. */
  public XmlOutput empty(String name) {
    newLine();
    return attempt(() -> xml.writeEmptyElement(name));
  }

  /** An element that holds only character data, which must not contain {@code ]]>}. */
  public XmlOutput cdata(String name, String data) {
    return open(name)
        .attempt(
            () -> {
              xml.writeCData(data);
              xml.writeEndElement();
              depth--;
            });
  }

  /** An attribute, escaped. A character that XML cannot hold becomes U+FFFD. */
  public XmlOutput with(String name, String value) {
    return attempt(
        () ->
            xml.writeAttribute(
                name, value.chars().anyMatch(XmlOutput::isIllegal) ? legal(value) : value));
  }

  /** A whole-numbered attribute. */
  public XmlOutput with(String name, long value) {
    return with(name, Long.toString(value));
  }

  /** An attribute rounded to 1 to 15 decimals, without trailing zeros. */
  public XmlOutput with(String name, double value, int decimals) {
    String text = Decimals.format(value, decimals);
    int end = text.length();
    while (text.charAt(end - 1) == '0') {
      end--;
    }
    return with(name, text.substring(0, text.charAt(end - 1) == '.' ? end - 1 : end));
  }

  private static boolean isIllegal(int c) {
    return (c < ' ' && c != '\t' && c != '\n' && c != '\r') || c == 0xfffe || c == 0xffff;
  }

  private static String legal(String text) {
    StringBuilder legal = new StringBuilder();
    text.chars().forEach(c -> legal.append((char) (isIllegal(c) ? 0xfffd : c)));
    return legal.toString();
  }

  private void newLine() {
    attempt(() -> xml.writeCharacters("\n" + " ".repeat(depth)));
  }

  private XmlOutput attempt(Step step) {
    try {
      step.run();
      return this;
    } catch (XMLStreamException e) {
      throw unchecked(e);
    }
  }

  private static UncheckedIOException unchecked(XMLStreamException failure) {
    return new UncheckedIOException(
        failure.getCause() instanceof IOException cause ? cause : new IOException(failure));
  }

  private interface Step {
    void run() throws XMLStreamException;
  }
}
