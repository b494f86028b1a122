package org.emap.exchange.xml;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.emap.exchange.FilePlaces;
import org.emap.format.EmapException;

/**
 * Streams a file's XML as the children of its root, with only one of them in memory. DTDs, and with
 * them all entities, are off.
 */
public final class XmlInput {
  private static final int MAX_DEPTH = 64;

  /** Characters in one child of the root; the longest roads have a few million. */
  private static final int MAX_CHARACTERS = 1 << 26;

  /** Bytes in which the encoding and the root are looked for. */
  private static final int HEAD = 1 << 16;

  private static final Pattern ENCODING =
      Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");
  private static final Pattern NOT_A_TAG =
      Pattern.compile("<!--.*?-->|<[?!][^>]*>", Pattern.DOTALL);
  private static final Pattern TAG = Pattern.compile("[\\s\\uFEFF]*<(?:\\w+:)?([\\w.-]+)");

  private final FilePlaces places;
  private final Set<String> shallow;
  private final Bounded text;
  private final XMLStreamReader xml;

  private XmlInput(Path file, InputStream bytes, Set<String> shallow)
      throws IOException, XMLStreamException {
    places = FilePlaces.lines(file);
    this.shallow = shallow;
    text = new Bounded(decode(bytes));
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    xml = factory.createXMLStreamReader(text);
  }

  /** The name of a file's root element; empty if the file is not XML, or is a pipe. */
  public static String rootOf(Path file) {
    if (!Files.isRegularFile(file)) {
      return "";
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] head = in.readNBytes(HEAD);
      Matcher tag =
          TAG.matcher(
              NOT_A_TAG
                  .matcher(new String(head, encodingOf(head)))
                  .replaceAll("")
                  .replaceFirst("\\A[\\s\\uFEFF]*]>", ""));
      return tag.lookingAt() ? tag.group(1) : "";
    } catch (IOException e) {
      throw EmapException.of(file, e);
    }
  }

  /**
   * Hands over each child of the root.
   *
   * @param shallow the names of the elements whose content is not needed
   */
  public static void read(Path file, Set<String> shallow, Consumer<XmlNode> each) {
    try (InputStream bytes = Files.newInputStream(file)) {
      new XmlInput(file, bytes, shallow).readRoot(each);
    } catch (IOException e) {
      throw EmapException.of(file, e);
    } catch (XMLStreamException e) {
      String message = String.valueOf(e.getMessage());
      String cause =
          message
              .substring(message.indexOf('\n') + 1)
              .replace("Message: ", "")
              .replaceAll("\\s+", " ");
      int line = e.getLocation() == null ? 1 : e.getLocation().getLineNumber();
      throw FilePlaces.lines(file).refusal(line, "the XML is malformed or cut off: " + cause);
    } catch (MissingResourceException e) {
      // The JDK lacks the text of some of its own complaints about a prolog.
      throw new EmapException(file + ": the XML is malformed before its first element", e);
    }
  }

  private void readRoot(Consumer<XmlNode> each) throws XMLStreamException {
    boolean inRoot = false;
    while (xml.hasNext()) {
      text.count = 0;
      if (xml.next() == XMLStreamConstants.START_ELEMENT) {
        if (inRoot) {
          each.accept(element(1, true));
        }
        inRoot = true;
      }
    }
  }

  private XmlNode element(int depth, boolean wanted) throws XMLStreamException {
    int line = xml.getLocation().getLineNumber();
    if (depth > MAX_DEPTH) {
      throw places.refusal(line, "the XML is nested past the limit of " + MAX_DEPTH);
    }
    String name = xml.getLocalName().substring(xml.getLocalName().indexOf(':') + 1);
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; wanted && i < xml.getAttributeCount(); i++) {
      attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
    }
    boolean deep = wanted && !shallow.contains(name);
    List<XmlNode> children = new ArrayList<>();
    StringBuilder content = new StringBuilder();
    for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        XmlNode child = element(depth + 1, deep);
        if (deep) {
          children.add(child);
        }
      } else if (deep
          && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
        content.append(xml.getText());
      }
    }
    return new XmlNode(places, line, name, attributes, children, content.toString().strip());
  }

  /** Decoding here keeps a name in an undeclared code page from stopping the parser. */
  private static Reader decode(InputStream bytes) throws IOException {
    BufferedInputStream in = new BufferedInputStream(bytes);
    in.mark(HEAD);
    Charset encoding = encodingOf(in.readNBytes(HEAD));
    in.reset();
    PushbackReader reader = new PushbackReader(new InputStreamReader(in, encoding));
    int first = reader.read();
    while (first == '\uFEFF' || Character.isWhitespace(first)) {
      first = reader.read();
    }
    reader.unread(first);
    return reader;
  }

  private static Charset encodingOf(byte[] head) {
    if (head.length > 1 && (head[0] == 0 || head[0] == (byte) 0xfe)) {
      return StandardCharsets.UTF_16BE;
    }
    if (head.length > 1 && (head[1] == 0 || head[0] == (byte) 0xff)) {
      return StandardCharsets.UTF_16LE;
    }
    Matcher declared = ENCODING.matcher(new String(head, StandardCharsets.ISO_8859_1));
    boolean named =
        declared.lookingAt()
            && Charset.isSupported(declared.group(1))
            && !declared.group(1).matches("(?i)utf.*");
    return named ? Charset.forName(declared.group(1)) : StandardCharsets.UTF_8;
  }

  /** Refuses one endless element or comment before it fills the memory. */
  private static final class Bounded extends Reader {
    private final Reader source;
    private int count;

    Bounded(Reader source) {
      this.source = source;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      int read = source.read(into, offset, length);
      count += Math.max(read, 0);
      if (count > MAX_CHARACTERS) {
        throw new IOException(
            "an element is longer than the limit of " + MAX_CHARACTERS + " characters");
      }
      return read;
    }

    @Override
    public void close() throws IOException {
      source.close();
    }
  }
}
