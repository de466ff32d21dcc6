package dev.pathsmith.example.movies;

import dev.pathsmith.GraphRepository;
import dev.pathsmith.Query;
import java.util.List;
import java.util.Set;

/**
 * The figures of Blau, Immerman and Jensen, "A visual language for querying and updating graphs",
 * 2002. The queries are constants so that the command can print them.
 */
@GraphRepository(
    schema = {
      MovieSchema.Person.class,
      MovieSchema.Movie.class,
      MovieSchema.Award.class,
      MovieSchema.Studio.class,
      MovieSchema.Series.class,
      MovieSchema.ActedIn.class,
      MovieSchema.Directed.class,
      MovieSchema.Made.class,
      MovieSchema.Nominated.class,
      MovieSchema.Won.class,
      MovieSchema.EmployeeOf.class,
      MovieSchema.InSeries.class
    })
interface Movies {
  String FIGURE_4 =
      """
      MATCH (actors:Person [1..])-[:actedIn]->(movie:Movie)
      RETURN movie, actors ORDER BY movie""";

  String FIGURE_6 =
      """
      MATCH (actors:Person {gender: 'F'} [0..2])-[:actedIn]->(movie:Movie {genre: 'mystery'}),
            (movie)-[:won]->(:Award {kind: 'Oscar'} [0])
      RETURN movie, actors ORDER BY movie""";

  String FIGURE_7 =
      """
      MATCH (movie:Movie)-[:nominated {year: $year}]->(award = 'Best Picture'),
            (movie)-[:won [0]]->(award)
      RETURN movie ORDER BY movie""";

  String FIGURE_9 =
      """
      MATCH (one)-[:actedIn]->(byOther:Movie [1..])<-[:directed]-(other),
            (other)-[:actedIn]->(byOne:Movie [1..])<-[:directed]-(one)
      WHERE one.name < other.name
      RETURN one, other, byOne, byOther""";

  String FIGURE_11 =
      """
      MATCH (director:Person), { (director)-[:directed]->(hits)-[:won]->(:Award [3..]) } [1..]
      RETURN director, hits ORDER BY director""";

  String FIGURE_13 =
      """
      MATCH (director:Person), { (director)-[:directed]->(hits)-[:won]->(:Award [3..]) } [n := 1..]
      SET director.success = n
      RETURN director.name, director.success ORDER BY name""";

  String FIGURE_14 =
      """
      MATCH (actor:Person)-[roles:actedIn]->(:Movie [1..])<-[:made]-(studio:Studio)
      INSERT (actor)-[job:employeeOf {total: sum(roles.salary)}]->(studio)
      RETURN actor, studio, job.total ORDER BY total DESC""";

  String FIGURE_15 =
      """
      MATCH (actor = $star), { (actor)-[:actedIn]->(movies)-[:won]->(:Award [2..]) } [1..]
      INSERT (movies)-[:inSeries]->($series:Series)""";

  record Cast(String movie, Set<String> actors) {}

  record Exchange(String one, String other, Set<String> byOne, Set<String> byOther) {}

  record Career(String director, Set<String> hits) {}

  record Success(String name, long success) {}

  record Job(String actor, String studio, long total) {}

  @Query(FIGURE_4)
  List<Cast> casts();

  @Query(FIGURE_6)
  List<Cast> overlookedMysteries();

  @Query(FIGURE_7)
  List<String> runnersUp(long year);

  @Query(FIGURE_9)
  List<Exchange> directedEachOther();

  @Query(FIGURE_11)
  List<Career> directorsOfHits();

  @Query(FIGURE_13)
  List<Success> recordSuccess();

  @Query(FIGURE_14)
  List<Job> recordJobs();

  @Query(FIGURE_15)
  void planSeries(String star, String series);

  @Query("MATCH (movie)-[:inSeries]->($series) RETURN movie ORDER BY movie")
  List<String> programme(String series);
}
