package dev.pathsmith.sql;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;

class SqliteTest extends SqlSnapshotContract {
  @Override
  Connection connect() throws SQLException {
    // With the write-ahead log, a writer need not wait for the reader.
    return DriverManager.getConnection(
        "jdbc:sqlite:" + folder.resolve("test.db") + "?journal_mode=WAL&synchronous=OFF");
  }
}
