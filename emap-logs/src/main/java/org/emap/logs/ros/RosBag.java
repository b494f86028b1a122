package org.emap.logs.ros;

import java.io.IOException;
import java.util.List;
import org.emap.logs.io.Input;
import org.emap.logs.io.SqliteFile;
import org.emap.logs.row.Reading;
import org.emap.logs.row.RowSource;

/**
 * A bag in one file or several. It is read once from start to end, without its index, so one that
 * was never closed reads like any other. What its sensors' topics hold is spooled and then merged,
 * since converters write one topic after another.
 */
public final class RosBag {
  private final Reading reading;
  private final Topics topics;
  private String format = "";

  /** An empty bag, to which files are added. */
  public RosBag(Reading reading) {
    this.reading = reading;
    topics = new Topics(reading);
    reading.tally().countRecordsNotLines();
  }

  /** Whether a file that begins so, a character for each byte, is a ROS 1 bag or MCAP. */
  public static boolean begins(String start) {
    return start.startsWith(Ros1File.MARK) || start.startsWith(McapFile.MARK);
  }

  /** Whether a database is a ROS 2 bag. */
  public static boolean isIn(SqliteFile database) throws IOException {
    return Db3File.isIn(database);
  }

  /** Reads a file of which {@link #begins} is true. */
  public RosBag add(Input file) throws IOException {
    topics.beginFile();
    if (file.startsWith('#')) {
      format = "ROS 1 bag";
      new Ros1File(topics, reading.tally()).read(file, Ros1File.MARK.length());
    } else {
      format = "ROS bag in MCAP";
      new McapFile(topics, reading.tally()).read(file, McapFile.MARK.length());
    }
    return this;
  }

  /** Reads a database of which {@link #isIn} is true. */
  public RosBag add(SqliteFile database) throws IOException {
    topics.beginFile();
    format = "ROS 2 bag in SQLite";
    Db3File.read(database, topics, reading.tally());
    return this;
  }

  /** The rows of all files, from the topics of these names and whichever others fit. */
  public RowSource rows(List<String> names) throws IOException {
    TopicChoice choice = TopicChoice.of(topics.all(), names, reading);
    reading.recognise(format, choice.describe());
    reading.explainEmptiness("no message reports a fix");
    if (choice.fix() == null) {
      reading.lackPositions();
    }
    return new TopicMerge(choice, reading.tally());
  }
}
