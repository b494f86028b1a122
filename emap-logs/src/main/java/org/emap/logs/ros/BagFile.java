package org.emap.logs.ros;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.emap.format.EmapException;
import org.emap.logs.io.Unpacked;
import org.emap.logs.row.Tally;

/** A file of records, some of which are compressed chunks of further records. */
abstract class BagFile {
  final Topics topics;
  private final Tally tally;

  BagFile(Topics topics, Tally tally) {
    this.topics = topics;
    this.tally = tally;
  }

  /** Reads the record that begins with this byte; false if it is the file's last. */
  abstract boolean readRecord(int first, StreamPart in, boolean inChunk) throws IOException;

  /** Reads as far as the file is whole. Damage outside a chunk leaves no way to the next record. */
  final void read(InputStream bytes, int markLength) {
    try {
      StreamPart file = StreamPart.rest(checked(new BufferedInputStream(bytes, 1 << 16)));
      file.part(markLength).pass();
      if (readRecords(file, false)) {
        ended();
      }
    } catch (IOException e) {
      String cause =
          e instanceof StreamPart.CutOff ? "is cut off" : "is damaged (" + e.getMessage() + ")";
      tally.skip(topics.messages() + 1, "the bag " + cause + ", and the rest of it is lost");
    }
  }

  /** The file's bytes, for a format that has a checksum over all of them. */
  InputStream checked(InputStream buffered) {
    return buffered;
  }

  /** Called if the file ends between two records. */
  void ended() throws IOException {}

  /** False if a record said that it is the last. */
  private boolean readRecords(StreamPart in, boolean inChunk) throws IOException {
    for (int first = in.read(); first >= 0; first = in.read()) {
      if (!readRecord(first, in, inChunk)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Reads a chunk, and takes its messages back if it proves damaged.
   *
   * @param size of its content
   * @param crc of its content; 0 if the file has none
   */
  final void readChunk(StreamPart packed, String method, long size, long crc) throws IOException {
    long first = topics.messages() + 1;
    topics.mark();
    CRC32 sum = new CRC32();
    boolean whole;
    try (InputStream content = Unpacked.decoder(method, packed)) {
      StreamPart records =
          StreamPart.rest(
                  new BufferedInputStream(
                      crc == 0 ? content : new CheckedInputStream(content, sum)))
              .part(size);
      readRecords(records, true);
      // A decoder verifies its own checksum when it is asked for more than it has.
      whole = records.left() == 0 && content.read() < 0 && (crc == 0 || crc == sum.getValue());
    } catch (EmapException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      whole = false;
    }
    // A chunk that is only cut off ends the reading here, and keeps the messages that it had.
    packed.pass();
    if (!whole) {
      topics.reset();
      tally.skip(first, "a chunk of messages is damaged, or its checksum is wrong");
    }
  }
}
