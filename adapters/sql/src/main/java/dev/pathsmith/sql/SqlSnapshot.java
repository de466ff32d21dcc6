package dev.pathsmith.sql;

import dev.pathsmith.load.LoadException;
import dev.pathsmith.load.Table;
import dev.pathsmith.load.spi.Rows;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One transaction, so that all tables and queries show the database at one moment. Load the graph
 * before closing it. Closing it leaves the connection open, and as it was.
 */
public final class SqlSnapshot implements AutoCloseable {
  /** Here REPEATABLE READ is a snapshot already, and SERIALIZABLE adds locks or failures. */
  private static final Set<String> REPEATABLE_READ_IS_SNAPSHOT =
      Set.of("PostgreSQL", "MySQL", "MariaDB");

  private static final String PLACE = "database";

  private final Connection connection;
  private final boolean ownsTransaction;
  private final int isolationBefore;
  private boolean closed;

  private SqlSnapshot(Connection connection) throws SQLException {
    this.connection = connection;
    this.ownsTransaction = connection.getAutoCommit();
    this.isolationBefore = connection.getTransactionIsolation();
    if (ownsTransaction) {
      connection.setTransactionIsolation(snapshotIsolation(connection.getMetaData()));
      connection.setAutoCommit(false);
    } else if (isolationBefore < Connection.TRANSACTION_REPEATABLE_READ) {
      throw new LoadException(
          PLACE,
          "the connection's own transaction would see other people's commits between tables;"
              + " raise its isolation to REPEATABLE READ or more, or turn auto-commit on");
    }
  }

  /**
   * Begins a transaction. With auto-commit off it joins the caller's instead, and never ends it.
   *
   * @throws LoadException if the caller's transaction is below REPEATABLE READ
   */
  public static SqlSnapshot open(Connection connection) {
    try {
      return new SqlSnapshot(connection);
    } catch (SQLException e) {
      throw new LoadException(PLACE, e.getMessage(), e);
    }
  }

  /** A table or view. The name is only ever a name, never SQL. */
  public Table table(String name) {
    return select("table " + name, List.of(), names -> "SELECT * FROM " + names.table(null, name));
  }

  /** A table or view in a schema. */
  public Table table(String schema, String name) {
    return select(
        "table " + schema + "." + name,
        List.of(),
        names -> "SELECT * FROM " + names.table(schema, name));
  }

  /** The rows of one SELECT statement, with a value for each {@code ?} in it. */
  public Table query(String sql, @Nullable Object... parameters) {
    String line = sql.strip().replaceAll("\\s+", " ");
    String shown = line.length() > 60 ? line.substring(0, 57) + "..." : line;
    return select("query \"" + shown + "\"", Arrays.asList(parameters.clone()), names -> sql);
  }

  /** Ends the transaction, if it began one. */
  @Override
  public void close() {
    boolean restore = ownsTransaction && !closed;
    closed = true;
    try {
      if (restore) {
        connection.rollback();
        connection.setAutoCommit(true);
        connection.setTransactionIsolation(isolationBefore);
      }
    } catch (SQLException e) {
      throw new LoadException(PLACE, e.getMessage(), e);
    }
  }

  private interface Select {
    String sql(Identifiers names) throws SQLException;
  }

  private Table select(String name, List<?> parameters, Select select) {
    return new Table() {
      @Override
      protected String name() {
        return name;
      }

      @Override
      protected Rows open(Set<String> mentioned) {
        if (closed) {
          throw new LoadException(name, "the snapshot is closed; load the graph before closing it");
        }
        try {
          String sql = select.sql(new Identifiers(connection.getMetaData()));
          return SqlRows.open(name, connection, sql, parameters);
        } catch (SQLException e) {
          throw new LoadException(name, e.getMessage(), e);
        }
      }
    };
  }

  private static int snapshotIsolation(DatabaseMetaData database) throws SQLException {
    return REPEATABLE_READ_IS_SNAPSHOT.contains(database.getDatabaseProductName())
            || !database.supportsTransactionIsolationLevel(Connection.TRANSACTION_SERIALIZABLE)
        ? Connection.TRANSACTION_REPEATABLE_READ
        : Connection.TRANSACTION_SERIALIZABLE;
  }
}
