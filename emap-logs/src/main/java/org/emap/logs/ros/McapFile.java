package org.emap.logs.ros;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.emap.logs.row.Tally;

/**
 * An MCAP file, read from its start without its index. A record is a code, a length and content.
 */
final class McapFile extends BagFile {
  static final String MARK = "\u0089MCAP0\r\n";

  private static final int FOOTER = 2;
  private static final int SCHEMA = 3;
  private static final int CHANNEL = 4;
  private static final int MESSAGE = 5;
  private static final int CHUNK = 6;
  private static final int DATA_END = 15;

  private final Map<Long, String> types = new HashMap<>();
  private final Tally tally;
  private final CRC32 sum = new CRC32();

  /** The checksum of all bytes before the record that is being read. */
  private long sumSoFar;

  private boolean hasLooseMessages;

  McapFile(Topics topics, Tally tally) {
    super(topics, tally);
    this.tally = tally;
  }

  @Override
  InputStream checked(InputStream buffered) {
    return new CheckedInputStream(buffered, sum);
  }

  @Override
  boolean readRecord(int code, StreamPart in, boolean inChunk) throws IOException {
    StreamPart record = in.part(in.number(8));
    hasLooseMessages |= code == MESSAGE && !inChunk;
    switch (code) {
      case SCHEMA -> types.put(record.number(2), Topics.printable(record.text()));
      case CHANNEL -> {
        long id = record.number(2);
        String type = types.getOrDefault(record.number(2), "");
        topics.define(id, record.text(), type, record.text());
      }
      case MESSAGE -> {
        long channel = record.number(2);
        record.number(4); // sequence
        long received = record.number(8);
        record.number(8); // time of publishing
        topics.message(channel, (double) received / 1e9, record);
      }
      case CHUNK -> {
        record.part(2 * Long.BYTES).pass(); // first and last time
        long size = record.number(8);
        long crc = record.number(4);
        String method = record.text();
        if (!inChunk) {
          readChunk(record.part(record.number(8)), method, size, crc);
        }
      }
      case DATA_END -> {
        long crc = record.number(4);
        if (crc != 0 && crc != sumSoFar && hasLooseMessages) {
          tally.warn(
              "its checksum is wrong, and it has no chunks by which to tell which messages are damaged");
        }
      }
      default -> {}
    }
    record.pass();
    sumSoFar = sum.getValue();
    return inChunk || code != FOOTER;
  }

  @Override
  void ended() throws IOException {
    throw new StreamPart.CutOff();
  }
}
