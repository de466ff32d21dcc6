package dev.pathsmith.sql;

import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Quotes names for one database. Quoting makes case matter, so it finds the stored case first. */
final class Identifiers {
  private final DatabaseMetaData database;

  Identifiers(DatabaseMetaData database) {
    this.database = database;
  }

  String table(@Nullable String schema, String name) throws SQLException {
    String storedSchema =
        schema == null ? null : stored(schema, database.getSchemas(), "TABLE_SCHEM");
    String storedName =
        stored(name, database.getTables(null, storedSchema, name, null), "TABLE_NAME");
    return (storedSchema == null ? "" : quote(storedSchema) + ".") + quote(storedName);
  }

  /** The name as written if it is in the list, else as the database folds an unquoted name. */
  private String stored(String name, ResultSet list, String column) throws SQLException {
    try (list) {
      while (list.next()) {
        if (name.equals(list.getString(column))) {
          return name;
        }
      }
    }
    if (database.storesUpperCaseIdentifiers()) {
      return name.toUpperCase(Locale.ROOT);
    }
    return database.storesLowerCaseIdentifiers() ? name.toLowerCase(Locale.ROOT) : name;
  }

  private String quote(String name) throws SQLException {
    String mark = database.getIdentifierQuoteString().strip();
    if (mark.isEmpty() && !name.matches("\\w+")) {
      throw new SQLException("this database cannot quote the name; use a query");
    }
    return mark + (mark.isEmpty() ? name : name.replace(mark, mark + mark)) + mark;
  }
}
