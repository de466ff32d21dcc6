package dev.pathsmith.files;

import dev.pathsmith.Graph;
import dev.pathsmith.csv.Csv;
import dev.pathsmith.jgrapht.JGraphT;
import dev.pathsmith.load.GraphLoader;
import dev.pathsmith.load.LoadException;
import dev.pathsmith.load.Source;
import dev.pathsmith.rdf.Rdf;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Loads CSV, TSV, edge lists, GraphML, GML, DOT, Turtle and N-Triples, whatever their names. */
public final class GraphFiles {
  private GraphFiles() {}

  /**
   * The one graph of these files.
   *
   * @throws LoadException if one cannot be read, or two give a node the same key
   */
  public static Graph load(Path... files) {
    return GraphLoader.load(sources(List.of(files), csv -> {}).toArray(Source[]::new));
  }

  /**
   * The sources for these files, for {@link GraphLoader}. All RDF files make one source, with the
   * prefixes that they declare.
   *
   * @param csvOptions is given each delimited file, to settle what its content leaves open
   */
  public static List<Source> sources(List<Path> files, Consumer<Csv> csvOptions) {
    List<Source> sources = new ArrayList<>();
    List<Path> rdfFiles = new ArrayList<>();
    Rdf rdf = new Rdf();
    for (Path file : files) {
      String head = Format.head(file);
      switch (Format.of(file, head)) {
        case GRAPHML -> sources.add(JGraphT.graphMl(file));
        case GML -> sources.add(JGraphT.gml(file));
        case DOT -> sources.add(JGraphT.dot(file));
        case N_TRIPLES -> rdfFiles.add(file);
        case TURTLE -> {
          rdf.prefixesOf(file);
          rdfFiles.add(file);
        }
        case DELIMITED -> {
          Csv csv = Csv.file(file);
          Optional<Source> known = OpenFlights.source(csv, head);
          csvOptions.accept(csv);
          sources.add(known.orElseGet(csv::nodesOrEdges));
        }
      }
    }
    if (!rdfFiles.isEmpty()) {
      sources.add(rdf.files(rdfFiles.toArray(Path[]::new)));
    }
    return sources;
  }
}
