package dev.pathsmith.example.movies;

import dev.pathsmith.EdgeType;
import dev.pathsmith.Key;
import dev.pathsmith.NodeType;
import java.util.Optional;
import java.util.Set;

/** The kinds of node and edge in the graph of films. */
final class MovieSchema {
  private MovieSchema() {}

  @NodeType
  record Person(@Key String name, String gender, Optional<Long> success) {}

  @NodeType
  record Movie(@Key String title, Set<String> genre) {}

  @NodeType
  record Award(@Key String name, String kind) {}

  @NodeType
  record Studio(@Key String name) {}

  @NodeType
  record Series(@Key String name) {}

  @EdgeType(from = Person.class, to = Movie.class)
  record ActedIn(long salary) {}

  @EdgeType(from = Person.class, to = Movie.class)
  record Directed() {}

  @EdgeType(from = Studio.class, to = Movie.class)
  record Made() {}

  @EdgeType(from = Movie.class, to = Award.class)
  record Nominated(long year) {}

  @EdgeType(from = Movie.class, to = Award.class)
  record Won() {}

  @EdgeType(from = Person.class, to = Studio.class)
  record EmployeeOf(long total) {}

  @EdgeType(from = Movie.class, to = Series.class)
  record InSeries() {}
}
