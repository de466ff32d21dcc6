package dev.pathsmith.benchmarks.engine.jena;

import dev.pathsmith.benchmarks.data.EdgeList;
import dev.pathsmith.benchmarks.engine.Engine;
import dev.pathsmith.benchmarks.workload.Call;
import dev.pathsmith.benchmarks.workload.Question;
import dev.pathsmith.benchmarks.workload.Reach;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.mem2.GraphMem2Fast;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphMapLink;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.engine.main.QC;
import org.apache.jena.sys.JenaSystem;
import org.apache.jena.util.iterator.ExtendedIterator;

/**
 * Jena's fastest in-memory graph, with a named graph for each airline. A key's text is its IRI, and
 * a query is parsed and optimized once.
 */
public final class JenaEngine implements Engine {
  static {
    JenaSystem.init();
  }

  private static final String LABELS = "urn:label:";
  private static final Var KEY = Var.alloc("key");
  private static final Var OTHER = Var.alloc("other");
  private static final Var Y = Var.alloc("y");
  private static final Var AIRLINE = Var.alloc("airline");
  private static final Var N = Var.alloc("n");

  private final DatasetGraph dataset = new DatasetGraphMapLink(new InterruptibleGraph());

  /** Loads a graph. */
  public JenaEngine(EdgeList edges) {
    List<Node> nodes = edges.keys().stream().map(JenaEngine::iri).toList();
    List<Node> labels = edges.labels().stream().map(label -> iri(LABELS + label)).toList();
    List<Graph> airlines = new ArrayList<>();
    for (String airline : edges.airlines()) {
      Graph flights = new InterruptibleGraph();
      airlines.add(flights);
      dataset.addGraph(iri(airline), flights);
    }
    Graph all = dataset.getDefaultGraph();
    for (int edge = 0; edge < edges.edgeCount(); edge++) {
      Triple triple =
          Triple.create(
              nodes.get(edges.from(edge)),
              labels.get(edges.label(edge)),
              nodes.get(edges.to(edge)));
      all.add(triple);
      if (edges.isFlight(edge)) {
        airlines.get(edges.airline(edge)).add(triple);
      }
    }
  }

  @Override
  public boolean supports(Question question) {
    return question != Question.FEWEST_FLIGHTS;
  }

  @Override
  public Call prepare(Question question) {
    Query query = QueryFactory.create("PREFIX : <" + LABELS + "> " + Sparql.of(question));
    Op plan = Algebra.optimize(Algebra.compile(query));
    Function<QueryIterator, Object> reader = reader(question.shape());
    return (key, other) -> {
      Binding keys = BindingFactory.binding(KEY, iri(key), OTHER, iri(other));
      QueryIterator rows = QC.execute(plan, keys, ExecutionContext.create(dataset));
      try {
        return reader.apply(rows);
      } finally {
        rows.close();
      }
    };
  }

  private static Function<QueryIterator, Object> reader(Question.Shape shape) {
    return switch (shape) {
      case KEYS -> rows -> list(rows, row -> row.get(Y).getURI());
      case REACHES ->
          rows -> list(rows, row -> new Reach(row.get(Y).getURI(), row.get(AIRLINE).getURI()));
      case NUMBER ->
          rows ->
              rows.hasNext() ? Optional.of(rows.next().get(N).getLiteralValue()) : Optional.empty();
      case BOOLEAN -> QueryIterator::hasNext;
    };
  }

  private static List<Object> list(QueryIterator rows, Function<Binding, Object> convert) {
    List<Object> list = new ArrayList<>();
    rows.forEachRemaining(row -> list.add(convert.apply(row)));
    return list;
  }

  private static Node iri(Object key) {
    return NodeFactory.createURI(key.toString());
  }

  /** Lets the time cap stop a search in the middle of a path. */
  private static final class InterruptibleGraph extends GraphMem2Fast {
    @Override
    public ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      return super.graphBaseFind(pattern);
    }
  }
}
