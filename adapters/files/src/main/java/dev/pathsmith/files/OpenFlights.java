package dev.pathsmith.files;

import dev.pathsmith.csv.Csv;
import dev.pathsmith.load.Source;
import java.util.Optional;
import java.util.regex.Pattern;

/** The two OpenFlights files, which have no header but are unmistakable. */
final class OpenFlights {
  private static final String SEPARATOR = "\"? *[,;\\t] *\"?";
  private static final String ID = "(?:\\d+|\\\\N)";
  private static final String CODE = "[A-Z0-9]{3,4}";
  private static final Pattern ROUTE =
      row("\\S{2,3}", ID, CODE, ID, CODE, ID, "Y?", "\\d", "[A-Z0-9 ]*");
  private static final String DEGREES = "-?[\\d.,]+";
  private static final Pattern AIRPORT =
      row(
          "\\d+",
          ".{1,300}",
          DEGREES,
          DEGREES,
          "-?\\d+",
          "(?:" + DEGREES + "|\\\\N)",
          "(?:[A-Z]|\\\\N)",
          "(?:[\\w/+-]+|\\\\N)",
          "(?:airport|station|port|unknown|\\\\N)",
          "(?:\\w+|\\\\N)");

  private OpenFlights() {}

  /** The source for a file that starts like routes.dat or airports.dat. */
  static Optional<Source> source(Csv file, String head) {
    String first =
        head.lines()
            .filter(line -> !line.isBlank() && !line.startsWith("sep=") && line.length() < 1000)
            .findFirst()
            .orElse("");
    if (ROUTE.matcher(first).matches()) {
      return Optional.of(routes(file));
    }
    return AIRPORT.matcher(first).matches() ? Optional.of(airports(file)) : Optional.empty();
  }

  private static Source routes(Csv file) {
    return file.header(false)
        .columns(
            "airline:string",
            "airline_id",
            "from",
            ":IGNORE",
            "to",
            ":IGNORE",
            "codeshare",
            "stops",
            "equipment:string")
        .edges()
        .label("flight");
  }

  /** Routes name an airport by its IATA code, or by its ICAO code if it has none. */
  private static Source airports(Csv file) {
    return file.header(false)
        .columns(
            "id",
            "name",
            "city",
            "country",
            "iata",
            "icao",
            "latitude",
            "longitude",
            "altitude",
            "utc_offset",
            "dst",
            "timezone",
            "type",
            "source")
        .nodes()
        .key("iata", "icao", "id")
        .label("Airport");
  }

  private static Pattern row(String... cells) {
    return Pattern.compile("\"?" + String.join(SEPARATOR, cells) + "\"?[,;\\s]*");
  }
}
