package dev.pathsmith.processor.algebra;

import dev.pathsmith.processor.model.Action;
import dev.pathsmith.processor.model.Constraint;
import dev.pathsmith.processor.model.Phase;
import dev.pathsmith.processor.model.Projection;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Variable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A relational operator. In a list each takes the rows of the one before, and the first takes one
 * row: the empty one, or in a subquery or an outer join the current one. Some hold lists of their
 * own.
 */
public sealed interface Stage {
  /**
   * Joins each row with the matches of constraints, whose order means nothing.
   *
   * @param named the variables whose values tell matches apart; the others only have to exist
   */
  record Match(List<Constraint> constraints, Set<Variable> named) implements Stage {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * Follows a link from its bound end, and gives totals over its paths in their place.
   *
   * @param reversed whether that end is the link's second
   * @param farGiven whether the other is bound too
   * @param rowsOfEnd how many rows each far end stands for, if not always one
   */
  record FoldPaths(
      Constraint.Link link,
      boolean reversed,
      boolean farGiven,
      Pass pass,
      @Nullable Term rowsOfEnd,
      List<PathTotal> totals)
      implements Stage {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    /** What must be bound before a link's paths can be folded, besides its end. */
    static Set<Variable> inputs(Constraint.Link link, List<PathTotal> totals) {
      Set<Variable> inputs = new LinkedHashSet<>(link.requires());
      inputs.addAll(link.valueVariables());
      totals.forEach(total -> inputs.addAll(total.requires()));
      return inputs;
    }

    /** The end that it starts from. */
    public Variable near() {
      return reversed ? link.to() : link.from();
    }

    /** The other end. */
    public Variable far() {
      return reversed ? link.from() : link.to();
    }
  }

  /** Which rows share a pass over paths, and which rows it gives. */
  enum Pass {
    /** Each row has its own, and goes on with each far end. */
    FOR_EACH_ROW,
    /** All share one, which gives a row for each far end and nothing of them. */
    TO_EACH_END,
    /** All share one, which gives a row for each start, with totals over all far ends. */
    FROM_EACH_START,
    /** The same, but each row goes on with the totals of its start. */
    FROM_EACH_ROW;

    /** Whether its totals are for each start, and not for each end. */
    public boolean isByStart() {
      return this == FROM_EACH_START || this == FROM_EACH_ROW;
    }
  }

  /** Adds columns, each of which may read those before it. */
  record Project(List<Binding> columns) implements Stage {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * Joins each row with those of a body, or keeps it once with the columns missing. Each column
   * maps to the body's variable for it.
   */
  record OuterJoin(List<Stage> body, Map<Variable, Variable> columns) implements Stage {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * Joins with the united rows of branches that run on their own. Each column is new, or is {@code
   * shared}.
   */
  record Join(List<Branch> branches, List<Variable> columns, Set<Variable> shared, boolean builds)
      implements Stage {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Makes each row stand for so many equal ones. It stands only where rows are weighed. */
  record Repeat(Term times) implements Stage {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Adds to each row the aggregates over all rows that agree with it. */
  record Window(List<Phase.Total> totals) implements Stage {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * Merges the rows that agree on the keys into one with just those and the totals. Without keys
   * there is always one.
   */
  record Aggregate(List<Binding> keys, List<Phase.Total> totals) implements Stage {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Keeps the first of the rows that agree on these terms. */
  record Distinct(List<Term> row) implements Stage {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Puts the rows in order. */
  record Sort(List<Projection.SortKey> keys) implements Stage {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Skips and limits rows. */
  record Page(@Nullable Term offset, @Nullable Term limit) implements Stage {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * Does actions for each row, and applies them all at once. After a BUILD only the {@code kept}
   * variables are left.
   */
  record Change(List<Action> actions, Target target, List<Variable> kept) implements Stage {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * Hands the rows over. If {@code asSet}, equal ones are merged later; if {@code lazily}, the
   * taker may stop.
   */
  record Output(List<Projection.Column> columns, boolean asSet, boolean lazily) implements Stage {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Asks only whether there is a row. */
  record Witness() implements Stage {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A variable, and the term that gives its value. */
  record Binding(Variable variable, Term term) {}

  /** One branch of a JOIN, and its variable for each column; it may lack a group. */
  record Branch(List<Stage> body, Map<Variable, Variable> sources) {}

  /** Where actions take effect. */
  enum Target {
    WORKING_GRAPH,
    STORED_GRAPH,
    /** The stored graph, from rows that may hold what BUILD made. */
    STORED_GRAPH_AFTER_BUILD,
    CONSTRUCTION
  }

  /** Hands it to the visitor's method for its kind. */
  <R> R accept(Visitor<R> visitor);

  /** Handles every kind, so that one which is forgotten fails the build. */
  interface Visitor<R> {
    /** Handles a {@link Match}. */
    R visit(Match match);

    /** Handles a {@link FoldPaths}. */
    R visit(FoldPaths foldPaths);

    /** Handles a {@link Project}. */
    R visit(Project project);

    /** Handles a {@link OuterJoin}. */
    R visit(OuterJoin outerJoin);

    /** Handles a {@link Join}. */
    R visit(Join join);

    /** Handles a {@link Repeat}. */
    R visit(Repeat repeat);

    /** Handles a {@link Window}. */
    R visit(Window window);

    /** Handles a {@link Aggregate}. */
    R visit(Aggregate aggregate);

    /** Handles a {@link Distinct}. */
    R visit(Distinct distinct);

    /** Handles a {@link Sort}. */
    R visit(Sort sort);

    /** Handles a {@link Page}. */
    R visit(Page page);

    /** Handles a {@link Change}. */
    R visit(Change change);

    /** Handles a {@link Output}. */
    R visit(Output output);

    /** Handles a {@link Witness}. */
    R visit(Witness witness);
  }
}
