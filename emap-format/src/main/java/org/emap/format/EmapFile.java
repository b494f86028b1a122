package org.emap.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;

/**
 * The binary {@code .emap} file, laid out in docs/emap-file.md. A map read back equals the map
 * written, and the same map always gives the same bytes. A file that is not a map, is cut off or
 * was altered is refused with an {@link EmapException}; memory is never sized by what it claims.
 */
public final class EmapFile {
  /** The high first byte and the line ends show up a transfer in text mode, as in PNG. */
  private static final byte[] MAGIC = {(byte) 0x89, 'E', 'M', 'A', 'P', '\r', '\n', 0x1a};

  private static final int VERSION = 2;
  private static final int HEAD = 0x48454144; // "HEAD"
  private static final int SEGMENTS = 0x53454753; // "SEGS"

  private static final int DETAILS = 0x4445544c; // "DETL"
  private static final int HISTORY = 0x48495354; // "HIST"

  /** Some ten million segments. */
  private static final int MAX_BYTES = 1 << 30;

  private EmapFile() {}

  /** Writes the map atomically, in the newest version; fails as {@link AtomicFile} does. */
  public static void write(Emap map, Path file) {
    AtomicFile.write(file, out -> out.write(toBytes(map)));
  }

  /** Reads a whole map of this or any earlier version; refuses a file over 1 GiB. */
  public static Emap read(Path file) {
    if (Files.isDirectory(file)) {
      throw new EmapException(file + ": is a folder; name a .emap file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] magic = in.readNBytes(MAGIC.length);
      requireMagic(magic, file.toString());
      if (Files.size(file) > MAX_BYTES) {
        throw new EmapException(file + ": larger than the limit of 1 GiB for a map");
      }
      byte[] rest = in.readNBytes(MAX_BYTES);
      byte[] all = Arrays.copyOf(magic, magic.length + rest.length);
      System.arraycopy(rest, 0, all, magic.length, rest.length);
      return fromBytes(all, file.toString());
    } catch (IOException e) {
      throw EmapException.of(file, e);
    }
  }

  /** The bytes of the map's file. */
  public static byte[] toBytes(Emap map) {
    ByteSink head = new ByteSink();
    head.real(map.plane().origin().lat());
    head.real(map.plane().origin().lon());
    head.real(map.tolerance());
    head.text(map.surveyCrs());
    ByteSink segments = new ByteSink();
    SegmentCodec.write(map.segments(), segments);

    ByteSink details = new ByteSink();
    DetailsCodec.write(map.segments(), details);
    ByteSink history = new ByteSink();
    writeHistory(map, history);

    ByteSink file = new ByteSink();
    file.raw(MAGIC);
    file.fixed(VERSION, Integer.BYTES);
    writeSection(HEAD, head.toArray(), file);
    writeSection(SEGMENTS, segments.toArray(), file);
    writeSection(DETAILS, details.toArray(), file);
    writeSection(HISTORY, history.toArray(), file);
    file.fixed(0, Integer.BYTES);
    byte[] bytes = file.toArray();
    ByteBuffer.wrap(bytes).putInt(bytes.length - Integer.BYTES, checksum(bytes));
    return bytes;
  }

  /** The map in a file's bytes; {@code name} is what a refusal calls them. */
  public static Emap fromBytes(byte[] bytes, String name) {
    requireMagic(bytes, name);
    int end = bytes.length - Integer.BYTES;
    if (end < MAGIC.length || ByteBuffer.wrap(bytes).getInt(end) != checksum(bytes)) {
      throw new EmapException(name + ": damaged map, cut off or altered (its checksum is wrong)");
    }
    try {
      ByteSource in = new ByteSource(ByteBuffer.wrap(bytes, MAGIC.length, end - MAGIC.length));
      int version = in.fixedInt();
      if (version < 1 || version > VERSION) {
        throw new EmapException(
            name
                + ": map format "
                + version
                + " needs a newer emap; this one reads up to "
                + VERSION);
      }
      return readSections(in, version);
    } catch (IllegalArgumentException e) {
      throw new EmapException(name + ": damaged map: " + e.getMessage(), e);
    }
  }

  private static Emap readSections(ByteSource in, int version) {
    Map<Integer, ByteSource> sections = new HashMap<>();
    while (in.hasMore()) {
      int tag = in.fixedInt();
      ByteSource section = in.slice(in.fixedInt());
      if (tag == HEAD || tag == SEGMENTS || tag == DETAILS || tag == HISTORY) {
        sections.put(tag, section);
      }
    }
    ByteSource head = section(HEAD, sections);
    MapPlane plane = new MapPlane(new LatLon(head.real(), head.real()));
    List<Segment> segments = SegmentCodec.read(section(SEGMENTS, sections));
    if (version == 1) {
      return new Emap(plane, segments, head.real(), head.text());
    }
    segments = DetailsCodec.read(section(DETAILS, sections), segments);
    ByteSource history = section(HISTORY, sections);
    return new Emap(
        plane,
        segments,
        head.real(),
        head.text(),
        history.natural(),
        history.list(
            3,
            () ->
                new RemovedLink(
                    history.natural(), SegmentCodec.readKind(history), history.natural())),
        history.list(Long.BYTES, history::fixedLong));
  }

  private static ByteSource section(int tag, Map<Integer, ByteSource> sections) {
    ByteSource section = sections.get(tag);
    if (section == null) {
      throw new IllegalArgumentException("a section is missing");
    }
    return section;
  }

  private static void writeHistory(Emap map, ByteSink out) {
    out.unsigned(map.nextId());
    out.unsigned(map.removedLinks().size());
    for (RemovedLink link : map.removedLinks()) {
      out.unsigned(link.source());
      SegmentCodec.writeKind(link.kind(), out);
      out.unsigned(link.target());
    }
    out.unsigned(map.drives().size());
    map.drives().forEach(drive -> out.fixed(drive, Long.BYTES));
  }

  private static void writeSection(int tag, byte[] content, ByteSink file) {
    file.fixed(tag, Integer.BYTES);
    file.fixed(content.length, Integer.BYTES);
    file.raw(content);
  }

  private static void requireMagic(byte[] bytes, String name) {
    if (!Arrays.equals(bytes, 0, Math.min(bytes.length, MAGIC.length), MAGIC, 0, MAGIC.length)) {
      throw new EmapException(name + ": not a .emap file; `emap build` or `emap import` makes one");
    }
  }

  /** Of all but the last four bytes, which hold it. */
  private static int checksum(byte[] file) {
    CRC32 crc = new CRC32();
    crc.update(file, 0, file.length - Integer.BYTES);
    return (int) crc.getValue();
  }
}
