package dev.pathsmith.rdf;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pathsmith.load.GraphLoader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.query.QuerySolution;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.RDFList;
import org.apache.jena.rdf.model.RDFNode;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.sparql.resultset.ResultsReader;
import org.apache.jena.sparql.resultset.SPARQLResult;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs every test of the suite's manifest. Where SPARQL differs, the difference is asserted. */
class W3cPropertyPathTest {
  private static final Path SUITE =
      Path.of(System.getProperty("pathsmith.data"), "w3c-property-path");
  private static final String MANIFEST =
      "http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#";
  private static final String QUERY = "http://www.w3.org/2001/sw/DataAccess/tests/test-query#";

  /** SPARQL repeats a row for each way to reach it. */
  private static final Set<String> DUPLICATES = Set.of("pp11", "pp31");

  /** SPARQL joins a constant to itself though the data never mentions it. */
  private static final Set<String> ABSENT_TERMS =
      Set.of(
          "zero_or_more_set_start",
          "zero_or_more_set_end",
          "zero_or_one_set_start",
          "zero_or_one_set_end");

  @TestFactory
  Stream<DynamicTest> manifest() {
    assumeTrue(Files.isDirectory(SUITE), "the W3C's test suite is not here");
    Model manifest = RDFParser.source(SUITE.resolve("manifest.ttl")).toModel();
    RDFNode entries =
        manifest.listObjectsOfProperty(manifest.createProperty(MANIFEST + "entries")).next();
    return DynamicTest.stream(
        entries.as(RDFList.class).asJavaList().stream().map(RDFNode::asResource),
        Resource::getLocalName,
        W3cPropertyPathTest::run);
  }

  private static void run(Resource test) throws IOException {
    Resource action = objects(test, MANIFEST + "action").get(0);
    Path query = file(objects(action, QUERY + "query").get(0));
    String name = query.getFileName().toString().replace(".rq", "");
    Map<String, String> prefixes = prefixes(Files.readString(query));
    Rdf rdf = new Rdf().literalsAsNodes();
    prefixes.forEach(rdf::prefix);

    List<Resource> data = new ArrayList<>(objects(action, QUERY + "data"));
    data.addAll(objects(action, QUERY + "graphData"));
    // There are no named graphs: GRAPH ?g is a query on each, and GRAPH <name> a query on one.
    data.removeIf(graph -> name.startsWith("path-ng") && !file(graph).endsWith("ng-01.ttl"));
    List<Object> rows = new ArrayList<>();
    for (Resource graph : data) {
      rows.addAll(answer(name, new PropertyPathsImpl(GraphLoader.load(rdf.files(file(graph))))));
    }

    List<Object> expected =
        expected(file(objects(test, MANIFEST + "result").get(0)), new Terms(prefixes));
    if (ABSENT_TERMS.contains(test.getLocalName())) {
      assertThat(expected).hasSize(1);
      assertThat(rows).isEmpty();
    } else if (DUPLICATES.contains(test.getLocalName())) {
      assertThat(rows).containsExactlyElementsIn(Set.copyOf(expected));
      assertThat(rows.size()).isLessThan(expected.size());
    } else {
      assertThat(rows).containsExactlyElementsIn(expected);
    }
  }

  private static List<?> answer(String query, PropertyPaths paths) {
    return switch (query) {
      case "pp01" -> paths.sequence("in:a");
      case "pp02" -> paths.repeatedSequence("in:a");
      case "pp03" -> paths.longSequence("in:a");
      case "pp06", "pp11" -> paths.twoSteps("in:a");
      case "pp08" -> exists(paths.inverse("in:b", "in:a"));
      case "pp09" -> paths.inverseSequence("in:c");
      case "pp10" -> paths.negated("in:a");
      case "pp12" -> paths.repeatedTwoSteps("in:a");
      case "pp14" -> paths.knows();
      case "path-2-2" -> paths.plus("a");
      case "path-3-3" -> paths.optionalTwoSteps("a");
      case "path-p1" -> paths.precedence1("a");
      case "path-p2" -> paths.precedence2("a");
      case "path-p3" -> paths.precedence3("a");
      case "path-p4" -> paths.precedence4("a");
      case "path-ng-01", "path-ng-02" -> paths.starEnds();
      case "pp36" -> exists(paths.reaches("a0", "a1"));
      case "pp37" -> paths.nestedStar("A0");
      case "values_and_path" ->
          exists(paths.optionalLoop("\"1\"^^<http://www.w3.org/2001/XMLSchema#integer>"));
      case "nps_inverse" -> paths.negatedInverse();
      case "nps_direct_and_inverse" -> paths.negatedBothWays();
      case "nps_a" -> paths.notType();
      case "nps_a_inverse" -> paths.notTypeInverse();
      case "zero_or_more_set_end" -> paths.starFrom("s");
      case "zero_or_more_set_start" -> paths.starTo("o");
      case "zero_or_one_set_end" -> paths.optionalFrom("s");
      case "zero_or_one_set_start" -> paths.optionalTo("o");
      default -> throw new AssertionError("no translation of " + query);
    };
  }

  private static List<Object> exists(boolean answer) {
    return answer ? List.of(true) : List.of();
  }

  /** The query's own prefixes, with the one that its predicates use as the empty one. */
  private static Map<String, String> prefixes(String query) {
    Map<String, String> prefixes = new HashMap<>();
    Pattern.compile("(?i)prefix\\s+(\\w*):\\s*<(.*?)>")
        .matcher(query)
        .results()
        .forEach(found -> prefixes.put(found.group(1).equals("in") ? "in" : "", found.group(2)));
    return prefixes;
  }

  private static List<Object> expected(Path file, Terms terms) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      SPARQLResult result = ResultsReader.create().lang(ResultSetLang.RS_XML).build().readAny(in);
      if (result.isBoolean()) {
        return exists(result.getBooleanResult());
      }
      List<String> columns = result.getResultSet().getResultVars();
      List<Object> rows = new ArrayList<>();
      result.getResultSet().forEachRemaining(row -> rows.add(row(row, columns, terms)));
      return rows;
    }
  }

  private static Object row(QuerySolution row, List<String> columns, Terms terms) {
    List<String> keys =
        columns.stream()
            .map(column -> row.get(column).asNode())
            .map(term -> term.isURI() ? terms.shorten(term.getURI()) : NodeFmtLib.strNT(term))
            .toList();
    return switch (keys.size()) {
      case 0 -> true;
      case 1 -> keys.get(0);
      default -> new PropertyPaths.Pair(keys.get(0), keys.get(1));
    };
  }

  private static List<Resource> objects(Resource subject, String property) {
    return subject
        .listProperties(subject.getModel().createProperty(property))
        .mapWith(statement -> statement.getResource())
        .toList();
  }

  private static Path file(Resource resource) {
    return SUITE.resolve(resource.getURI().substring(resource.getURI().lastIndexOf('/') + 1));
  }
}
