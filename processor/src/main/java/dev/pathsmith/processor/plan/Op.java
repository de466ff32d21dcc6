package dev.pathsmith.processor.plan;

import dev.pathsmith.processor.automaton.Automaton;
import dev.pathsmith.processor.automaton.Difficulty;
import dev.pathsmith.processor.model.Action;
import dev.pathsmith.processor.model.Constraint;
import dev.pathsmith.processor.model.Phase;
import dev.pathsmith.processor.model.Projection;
import dev.pathsmith.processor.model.Regex;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.syntax.Mode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An operator. In a list, each runs all that follow it once for every row that it lets through, so
 * a list is a nest of loops. An operator may end its whole list early.
 */
public sealed interface Op {
  /** The lists of operators inside it. */
  default List<List<Op>> blocks() {
    return List.of();
  }

  /** It and all that are inside it. */
  default Stream<Op> within() {
    return Stream.concat(
        Stream.of(this), blocks().stream().flatMap(List::stream).flatMap(Op::within));
  }

  /** A hop as seen from its bound end. */
  record Side(Constraint.Hop hop, boolean fromStart) {
    /** The bound end. */
    public Variable near() {
      return fromStart ? hop.from() : hop.to();
    }

    /** The other end. */
    public Variable far() {
      return fromStart ? hop.to() : hop.from();
    }
  }

  /** Binds a node by its one key. */
  record FindNode(Variable node, Term key) implements Op {}

  /** Binds a node or an edge to each of a source's. */
  record Scan(Variable variable, Source source) implements Op {}

  /** Goes on with the block whose source is smallest in the graph at hand. */
  record Choose(List<Source> sources, List<List<Op>> blocks) implements Op {}

  /** Binds a node to each one that all these hops reach. */
  record Expand(Variable node, List<Side> sides) implements Op {}

  /** As {@link Count}, for each node that an {@link Expand} would bind. */
  record CountNeighbours(Expand expand, Variable counter, long enough) implements Op {}

  /** Binds a hop's edge to each one, and its far end too unless that is given. */
  record Edges(Side side, Variable edge, boolean farGiven) implements Op {}

  /** Passes if an edge joins a hop's two bound ends. */
  record Adjacent(Side side) implements Op {}

  /**
   * Binds a link's other end, its path, and the automaton's variables.
   *
   * @param reversed whether it runs from the link's end to its start
   * @param mode the mode that the algorithm has to enforce itself
   * @param difficulty the expression's class, where the link has a mode
   * @param lazy whether something may stop it before it has found every end
   * @param manyStarts whether it gives each end once for all its starts since its {@link Forget}
   */
  record Search(
      Constraint.Link link,
      boolean reversed,
      boolean endGiven,
      Algorithm algorithm,
      Mode mode,
      Automaton automaton,
      @Nullable Difficulty difficulty,
      boolean lazy,
      boolean manyStarts)
      implements Op {
    /** The bound node that it starts from. */
    public Variable start() {
      return reversed ? link.to() : link.from();
    }

    /** The node that it leads to. */
    public Variable end() {
      return reversed ? link.from() : link.to();
    }

    /** The variables, other than its own edge and node, that its tests read. */
    public Set<Variable> variablesTested() {
      Set<Variable> read = new HashSet<>();
      automaton.starts().forEach(start -> read.addAll(Terms.reads(start.guard())));
      automaton.transitions().forEach(step -> read.addAll(Terms.reads(step.guard())));
      read.removeAll(List.of(link.edge(), link.node()));
      return read;
    }

    /** Whether it gives ends and nothing else. */
    boolean givesOnlyEnds() {
      return algorithm == Algorithm.REACH && !endGiven && automaton.variables().isEmpty();
    }

    /** Whether it gives one whole set of ends for each start. */
    boolean isPlain() {
      return givesOnlyEnds() && !lazy && !manyStarts;
    }

    Search fromManyStarts() {
      return new Search(
          link, reversed, endGiven, algorithm, mode, automaton, difficulty, lazy, true);
    }
  }

  /** Makes a search from many starts begin afresh. */
  record Forget(Search search) implements Op {}

  /** Adds the number of a search's ends to a counter, without listing them. */
  record CountEnds(Search search, Variable counter) implements Op {}

  /** As {@link CountEnds}, for every start that a scan gives. */
  record CountPairs(Scan starts, Search search, Variable counter) implements Op {}

  /** Makes the keys of a search's ends the whole result. */
  record ReturnEnds(Search search, Projection.Column column) implements Op {}

  /** Where a path did not pass a variable, binds it to each value that these steps could give. */
  record Unpassed(Variable variable, List<Regex.Step> steps) implements Op {}

  /** Passes if a condition holds. A tentative one also passes if it fails, and keeps the fault. */
  record Filter(Term condition, boolean tentative) implements Op {}

  /** Throws the fault that a tentative filter kept: its row has turned out to be a match. */
  record Raise(Term condition) implements Op {}

  /** Binds a variable to a value. */
  record Assign(Variable variable, Term value) implements Op {}

  /** Binds a variable to each single value. */
  record Unwind(Variable variable, Term values) implements Op {}

  /** Passes if a block reaches its {@link Stop}. */
  record Exists(List<Op> block) implements Op {
    @Override
    public List<List<Op>> blocks() {
      return List.of(block);
    }
  }

  /** Runs blocks in turn until one ends early, and then passes once. */
  record Run(String hint, List<List<Op>> blocks) implements Op {}

  /** Ends its list. */
  record Stop() implements Op {}

  /** Adds one to a counter, and ends its list once that is {@code enough}. */
  record Count(Variable counter, long enough) implements Op {}

  /** Binds a variable to an empty group. */
  record NewGroup(Variable group) implements Op {}

  /** Adds a variable's value, or every member of a group, to a group. */
  record Gather(Variable group, Variable source) implements Op {}

  /** Empties a table. */
  record Clear(TableSpec table) implements Op {}

  /** Passes a row that the table has not yet seen. */
  record Distinct(TableSpec table, List<Term> row) implements Op {}

  /** Adds a row to a table; with {@code merge}, unless its key is there. */
  record Store(TableSpec table, List<Term> row, boolean merge) implements Op {}

  /** Binds the variables to each row of a table, or to each that begins with these keys. */
  record Load(TableSpec table, List<Term> keys, List<Variable> variables) implements Op {}

  /**
   * Binds the last columns of the row that a key has, first storing these values if it has none.
   */
  record Intern(TableSpec table, List<Term> keys, List<Variable> variables) implements Op {}

  /** Aggregates, and the table that numbers their groups of rows unless there is only one. */
  record Grouping(@Nullable TableSpec table, List<Term> by, List<Phase.Total> totals) {}

  /** Adds the row to its group's aggregates. */
  record Accumulate(Grouping grouping) implements Op {}

  /** Binds the totals of the row's own group. */
  record ReadTotals(Grouping grouping) implements Op {}

  /** Binds the keys and the totals of each group. */
  record EachGroup(Grouping grouping, List<Variable> keys) implements Op {}

  /**
   * Runs a block, and binds the variables to each of its rows in order.
   *
   * @param top the OFFSET and LIMIT that bound the rows to keep, if any do
   */
  record Sort(
      List<Op> block,
      TableSpec table,
      List<Projection.SortKey> keys,
      List<Variable> variables,
      @Nullable Page top)
      implements Op {
    @Override
    public List<List<Op>> blocks() {
      return List.of(block);
    }
  }

  /** Starts a {@link Page}'s count; passes unless its limit is 0. */
  record StartPage(Page page) implements Op {}

  /** Skips and limits rows. The variables hold how many are still to be skipped, and to be kept. */
  record Page(@Nullable Term offset, @Nullable Term limit, Variable toSkip, Variable toKeep)
      implements Op {}

  /** Adds a row to the result. */
  record Emit(List<Projection.Column> columns) implements Op {}

  /** Where actions take effect. */
  enum Target {
    WORKING_GRAPH,
    STORED_GRAPH,
    /** The stored graph, from rows that may hold what BUILD made. */
    STORED_GRAPH_AFTER_BUILD,
    CONSTRUCTION
  }

  /** Starts a set of changes. */
  record BeginChanges(Target target) implements Op {}

  /** Does actions for the row. */
  record Act(List<Action> actions, Target target) implements Op {}

  /** Lays the changes over the working graph. */
  record Apply() implements Op {}

  /** Drops what an earlier part has built. */
  record ResetGraph() implements Op {}
}
