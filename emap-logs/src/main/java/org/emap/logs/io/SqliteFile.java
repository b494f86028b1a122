package org.emap.logs.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;

/** An SQLite database that is only read. One that is piped or compressed is copied first. */
public final class SqliteFile implements Closeable {
  /** How such a file begins. */
  public static final String MARK = "SQLite format 3";

  private final Connection connection;
  private final @Nullable Path copy;

  private SqliteFile(Path file, @Nullable Path copy) throws IOException {
    this.copy = copy;
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    // As immutable, it needs no lock file beside it; but then a journal there would be ignored.
    boolean journal = Files.exists(Path.of(file + "-wal"));
    try {
      connection =
          config.createConnection("jdbc:sqlite:" + file.toUri() + (journal ? "" : "?immutable=1"));
    } catch (SQLException e) {
      throw damaged(e);
    }
  }

  /** Opens the database with these bytes, in place if they are those of a file. */
  public static SqliteFile open(InputStream bytes, @Nullable Path file) throws IOException {
    if (file != null) {
      return new SqliteFile(file, null);
    }
    Path copy = Files.createTempFile("emap", ".sqlite");
    try (OutputStream out = Files.newOutputStream(copy)) {
      bytes.transferTo(out);
      return new SqliteFile(copy, copy);
    } catch (IOException e) {
      Files.delete(copy);
      throw e;
    }
  }

  /** The rows of a query, to be closed. */
  public ResultSet query(String sql, Object... parameters) throws SQLException {
    PreparedStatement statement = connection.prepareStatement(sql);
    statement.closeOnCompletion();
    for (int i = 0; i < parameters.length; i++) {
      statement.setObject(i + 1, parameters[i]);
    }
    return statement.executeQuery();
  }

  /** Whether there is such a table. A view does not count, as it may never end. */
  public boolean hasTable(String name) throws IOException {
    try (ResultSet found =
        query("SELECT 1 FROM sqlite_master WHERE type = 'table' AND name = ?", name)) {
      return found.next();
    } catch (SQLException e) {
      throw damaged(e);
    }
  }

  /** A name as SQL has it. */
  public static String identifier(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  /** The failure in plain words, to be thrown. */
  public static IOException damaged(SQLException cause) {
    return new IOException("the database is damaged or cut off", cause);
  }

  @Override
  public void close() throws IOException {
    try {
      connection.close();
    } catch (SQLException e) {
      throw damaged(e);
    } finally {
      if (copy != null) {
        Files.deleteIfExists(copy);
      }
    }
  }
}
