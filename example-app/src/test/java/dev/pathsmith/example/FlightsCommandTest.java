package dev.pathsmith.example;

import static com.google.common.truth.Truth.assertThat;
import static dev.pathsmith.example.Outcome.answer;
import static dev.pathsmith.example.Outcome.refusal;
import static java.nio.charset.StandardCharsets.UTF_16;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FlightsCommandTest {
  // From AAA to DDD: two flights by way of the pole, or three along the equator.
  private static final String ROUTES =
      """
      X1,1,AAA,1,POL,5,,0,320
      X1,1,POL,5,DDD,4,,0,320
      X2,2,AAA,1,BBB,2,,0,320
      X3,3,BBB,2,CCC,3,,0,320
      X2,2,CCC,3,DDD,4,,0,320
      X4,4,DDD,4,EEE,\\N,,0,320
      """;
  private static final String AIRPORTS =
      """
      1,"A, the first","A","Z","AAA","ZAAA",0,0
      2,"B","B","Z","BBB","ZBBB",0,1
      3,"C","C","Z","CCC","ZCCC",0,2
      4,"D","D","Z","DDD","ZDDD",0,3
      5,"Pole","P","Z","POL","ZPOL",90,0
      6,"Strip","S","Z",\\N,"ZSTR",5,5
      """;

  @TempDir Path folder;

  private String file(String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "data", ".dat"), text).toString();
  }

  @Test
  void thePapersFlightsAreTheDefault() {
    assertThat(answer("flights", "reachable", "SF"))
        .containsExactly("Bos", "LA", "NY", "SF", "Tor", "Van")
        .inOrder();
  }

  @Test
  void oneAirlineNeverChanges() {
    assertThat(answer("flights", "one-airline", "Bos"))
        .containsExactly("LA AA", "NY AA", "SF AA")
        .inOrder();
  }

  @Test
  void twoAirlinesMayAlternate() throws IOException {
    String routes = file(ROUTES);
    assertThat(answer("flights", "two-airlines", "AAA", "DDD", "--routes", routes))
        .containsExactly("X1", "X2 X3");
    assertThat(answer("flights", "two-airlines", "AAA", "EEE", "--routes", routes))
        .containsExactly("X1 X4");
  }

  @Test
  void shortestCountsFlights() throws IOException {
    assertThat(answer("flights", "shortest", "AAA", "DDD", "--routes", file(ROUTES)))
        .containsExactly("AAA POL X1", "POL DDD X1")
        .inOrder();
  }

  @Test
  void cheapestCountsKilometres() throws IOException {
    List<String> legs = List.of("AAA BBB X2 111 km", "BBB CCC X3 111 km", "CCC DDD X2 111 km");
    assertThat(cheapest("DDD", AIRPORTS))
        .isEqualTo(new Outcome(0, legs, List.of("333 km in all.")));
  }

  @Test
  void cheapestLeavesOutAirportsWithoutCoordinates() throws IOException {
    assertThat(cheapest("EEE", AIRPORTS).err())
        .containsExactly("There is no route through airports that have coordinates.");
  }

  @Test
  void impossibleCoordinatesAreRefused() throws IOException {
    assertThat(cheapest("DDD", AIRPORTS.replace("90,0", "91,0")).err().get(0))
        .endsWith("line 5: column 7 should hold degrees from -90 to 90, not '91'");
  }

  private Outcome cheapest(String to, String airports) throws IOException {
    return Outcome.of(
        "flights", "cheapest", "AAA", to, "--routes", file(ROUTES), "--airports", file(airports));
  }

  @Test
  void aFileSavedOnWindowsReadsTheSame() throws IOException {
    Path routes = Files.writeString(folder.resolve("r.dat"), ROUTES.replace("\n", "\r\n"), UTF_16);
    assertThat(answer("flights", "reachable", "CCC", "--routes", routes.toString()))
        .containsExactly("DDD", "EEE");
  }

  @Test
  void badFilesAreOneLine() throws IOException {
    String absent = folder.resolve("absent.dat").toString();
    assertThat(refusalOf(absent)).isEqualTo("error: there is no file " + absent);
    assertThat(refusalOf(folder.toString())).startsWith("error: cannot read " + folder);
    assertThat(refusalOf(file(ROUTES + "X1,1,AAA\n"))).contains("line 7: column 5 is missing");
    assertThat(refusalOf(file("airline,id,from,id,to\n" + ROUTES))).endsWith("not 'airline'");
  }

  private static String refusalOf(String routes) {
    return refusal("flights", "reachable", "AAA", "--routes", routes);
  }

  @Test
  void anUnknownAirportIsOneLine() {
    assertThat(refusal("flights", "reachable", "YYZ")).contains("'YYZ'; without --routes");
  }

  @Test
  void aConnectionLeavesTimeToChange() throws IOException {
    String routes = file("X1,1,AAA,1,BBB,2,,0,320\nX2,2,BBB,2,CCC,3,,0,320\n");
    Outcome trip = Outcome.of("flights", "connect", "AAA", "CCC", "--routes", routes);
    assertThat(trip.err()).containsExactly("The times are made up, from the seed 1987.");
    assertThat(trip.out())
        .containsExactly(
            "AAA BBB X1 day 2 05:23 - day 2 11:15", "BBB CCC X2 day 3 01:19 - day 3 06:59")
        .inOrder();
    assertThat(answer("flights", "connect", "AAA", "CCC", "--routes", routes, "--seed", "1"))
        .isNotEqualTo(trip.out());
    assertThat(answer("flights", "connect", "AAA", "CCC", "--routes", routes, "--change", "20000"))
        .isEmpty();
    assertThat(refusal("flights", "connect", "Tor", "Oz")).contains("no flight serves 'Oz'");
  }

  @Test
  void aBadTimeIsAMistakeInTheCommandLine() {
    Outcome change = Outcome.of("flights", "connect", "Tor", "SF", "--change", "-1");
    Outcome at = Outcome.of("flights", "connect", "Tor", "SF", "--at", "24:10");

    assertThat(List.of(change.status(), at.status())).containsExactly(2, 2);
    assertThat(change.err().get(0)).endsWith("'-1' is no number of minutes from 0 to 999999999");
    assertThat(at.err().get(0)).endsWith("'24:10' is no time from 0:00 to 23:59");
    assertThat(answer("flights", "connect", "Tor", "SF", "--at", "8:00"))
        .isEqualTo(answer("flights", "connect", "Tor", "SF"));
  }
}
