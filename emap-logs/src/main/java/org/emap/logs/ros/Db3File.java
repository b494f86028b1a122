package org.emap.logs.ros;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.emap.logs.io.Limits;
import org.emap.logs.io.SqliteFile;
import org.emap.logs.row.Tally;

/** The SQLite storage of ROS 2: a table of topics, and one of their messages. */
final class Db3File {
  private Db3File() {}

  static boolean isIn(SqliteFile database) throws IOException {
    return database.hasTable("topics") && database.hasTable("messages");
  }

  static void read(SqliteFile database, Topics topics, Tally tally) throws IOException {
    List<String> wanted = new ArrayList<>();
    try (ResultSet rows =
        database.query("SELECT id, name, type, serialization_format FROM topics")) {
      while (rows.next()) {
        if (topics.define(
            rows.getLong(1),
            String.valueOf(rows.getString(2)),
            String.valueOf(rows.getString(3)),
            String.valueOf(rows.getString(4)))) {
          wanted.add(Long.toString(rows.getLong(1)));
        }
      }
    } catch (SQLException e) {
      throw SqliteFile.damaged(e);
    }
    // The pictures and point clouds of other topics are never loaded.
    String data =
        "CASE WHEN topic_id IN ("
            + String.join(", ", wanted)
            + ") AND length(data) <= ? THEN data END";
    try (ResultSet rows =
        database.query(
            "SELECT topic_id, timestamp, " + data + " FROM messages", Limits.LINE_BYTES)) {
      while (rows.next()) {
        byte[] bytes = Objects.requireNonNullElse(rows.getBytes(3), new byte[0]);
        topics.message(
            rows.getLong(1),
            (double) rows.getLong(2) / 1e9,
            StreamPart.rest(new ByteArrayInputStream(bytes)).part(bytes.length));
      }
    } catch (SQLException e) {
      tally.skip(
          topics.messages() + 1, "the database is damaged or cut off, and the rest of it is lost");
    }
  }
}
