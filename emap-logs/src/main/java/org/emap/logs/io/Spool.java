package org.emap.logs.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * Records of a few numbers each, for a format whose records can be understood only once all are
 * known. One page is in memory, and the others are in a temporary file.
 */
public final class Spool implements Closeable {
  private static final int PAGE_RECORDS = 256;

  private final int width;
  private final ByteBuffer page;
  private @Nullable FileChannel file;
  private int pageNumber;
  private boolean changed;
  private int size;

  /** For records of this many numbers. */
  public Spool(int width) {
    this.width = width;
    page = ByteBuffer.allocate(PAGE_RECORDS * width * Double.BYTES);
  }

  /** Appends a record, whose last numbers may be left off. */
  public void add(double... record) throws IOException {
    if (size == Limits.SURVEY_POINTS) {
      throw new IOException("it has more than the limit of " + size + " records; split it");
    }
    int at = turnTo(size++);
    for (int i = 0; i < width; i++) {
      page.putDouble(at + i * Double.BYTES, i < record.length ? record[i] : Double.NaN);
    }
    changed = true;
  }

  /** One number of a record. */
  public double get(int record, int field) throws IOException {
    return page.getDouble(turnTo(record) + field * Double.BYTES);
  }

  /** The number of records. */
  public int size() {
    return size;
  }

  /** Forgets all but the first records. */
  public void truncate(int kept) {
    size = kept;
  }

  /** Loads the record's page, and returns where in it the record is. */
  private int turnTo(int record) throws IOException {
    if (record / PAGE_RECORDS != pageNumber) {
      if (file == null) {
        file =
            FileChannel.open(
                Files.createTempFile("emap", ".spool"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
      }
      file.position((long) pageNumber * page.capacity());
      for (page.clear(); changed && page.hasRemaining(); ) {
        file.write(page);
      }
      changed = false;
      pageNumber = record / PAGE_RECORDS;
      file.position((long) pageNumber * page.capacity());
      for (page.clear(); page.hasRemaining() && file.read(page) > 0; ) {
        // A read may be short.
      }
    }
    return record % PAGE_RECORDS * width * Double.BYTES;
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}
