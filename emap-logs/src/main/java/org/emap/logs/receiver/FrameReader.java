package org.emap.logs.receiver;

import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.List;
import org.emap.logs.row.BadRecord;
import org.emap.logs.row.GpsTime;
import org.emap.logs.row.Reading;
import org.emap.logs.row.Row;
import org.emap.logs.row.RowSource;

/** What the protocols have in common: frames go in, and the rows of their solutions come out. */
abstract class FrameReader implements RowSource {
  /** Metres a second below which the direction of motion is noise. */
  static final double MOVING = 0.5;

  final Reading reading;
  final Solutions solutions;
  private final Frames frames;

  FrameReader(InputStream bytes, Frames.Protocol protocol, List<String> sources, Reading reading) {
    this.reading = reading;
    frames = new Frames(bytes, protocol, reading);
    solutions = new Solutions(sources, reading);
    reading.tally().countRecordsNotLines();
  }

  /** Gives {@link #solutions} what an intact frame holds. */
  abstract void read(ByteBuffer frame, long number) throws BadRecord;

  /** Says what can be said only once all frames are read. */
  void end() {}

  @Override
  public final boolean next(Row row) throws IOException {
    Row next = solutions.poll();
    while (next == null) {
      ByteBuffer frame = frames.next();
      if (frame == null) {
        end();
        solutions.finish();
        next = solutions.poll();
        break;
      }
      try {
        read(frame, frames.number());
      } catch (BadRecord fault) {
        reading.tally().skip(frames.number(), fault);
      } catch (IndexOutOfBoundsException | BufferUnderflowException e) {
        reading.tally().skip(frames.number(), "the message is shorter than its type requires");
      }
      next = solutions.poll();
    }
    if (next != null) {
      row.set(next);
    }
    return next != null;
  }

  /** An empty row at these seconds of the GPS week. */
  static Row rowAt(double seconds, long number) throws BadRecord {
    if (!(seconds >= 0 && seconds <= GpsTime.WEEK)) {
      throw new BadRecord("the time is not within a week");
    }
    Row row = new Row();
    row.line = number;
    row.time = seconds;
    return row;
  }
}
