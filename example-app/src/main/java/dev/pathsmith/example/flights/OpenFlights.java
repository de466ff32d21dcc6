package dev.pathsmith.example.flights;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.pathsmith.example.console.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Reads the data files of OpenFlights: comma-separated, with no header. */
public final class OpenFlights {
  private static final Pattern CODE = Pattern.compile("[A-Z0-9]{2,4}");
  private static final Pattern DEGREES = Pattern.compile("[-+]?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");
  private static final Set<String> NO_CODE = Set.of("\\N", "");

  private OpenFlights() {}

  /** Reads {@code routes.dat}: the airline is in column 1, and the airports in 3 and 5. */
  public static List<Route> routes(Path file) {
    List<Route> routes = new ArrayList<>();
    read(file, 5, row -> routes.add(new Route(row.code(1), row.code(3), row.code(5))));
    return routes;
  }

  /** Reads {@code airports.dat}: the IATA code is in column 5, and the coordinates in 7 and 8. */
  static Map<String, Position> positions(Path file) {
    Map<String, Position> positions = new HashMap<>();
    read(
        file,
        8,
        row -> {
          Position position = new Position(row.degrees(7, 90), row.degrees(8, 180));
          if (!NO_CODE.contains(row.text(5))) {
            positions.put(row.code(5), position);
          }
        });
    return positions;
  }

  private static void read(Path file, int columns, Consumer<Row> action) {
    var format =
        CsvReader.builder()
            .detectBomHeader(true)
            .trimWhitespacesAroundQuotes(true)
            .allowExtraFields(true)
            .allowMissingFields(true);
    try (CsvReader<CsvRecord> csv = format.ofCsvRecord(file)) {
      csv.stream()
          .filter(record -> !record.getFields().stream().allMatch(String::isBlank))
          .forEach(record -> action.accept(new Row(file, record).reaching(columns)));
    } catch (NoSuchFileException e) {
      throw new BadInputException("there is no file " + file, e);
    } catch (IOException | UncheckedIOException | CsvParseException e) {
      String cause = e.getCause() == null ? "" : ": " + e.getCause().getMessage();
      throw new BadInputException("cannot read " + file + ": " + e.getMessage() + cause, e);
    }
  }

  /** One line of a file, with columns numbered from 1. */
  private record Row(Path file, CsvRecord record) {
    Row reaching(int column) {
      if (column > record.getFieldCount()) {
        throw fault(column, "is missing; columns are separated by commas");
      }
      return this;
    }

    String text(int column) {
      return record.getField(column - 1).strip();
    }

    String code(int column) {
      String code = text(column);
      if (!CODE.matcher(code).matches()) {
        throw unexpected(column, "a code of 2 to 4 capitals or digits");
      }
      return code;
    }

    double degrees(int column, int most) {
      String number = text(column);
      if (!DEGREES.matcher(number).matches() || Math.abs(Double.parseDouble(number)) > most) {
        throw unexpected(column, "degrees from -" + most + " to " + most);
      }
      return Double.parseDouble(number);
    }

    private BadInputException unexpected(int column, String wanted) {
      String found = text(column).replaceAll("\\p{Cntrl}", "?");
      return fault(column, "should hold " + wanted + ", not '" + found + "'");
    }

    private BadInputException fault(int column, String what) {
      return new BadInputException(
          file + ", line " + record.getStartingLineNumber() + ": column " + column + " " + what);
    }
  }
}
