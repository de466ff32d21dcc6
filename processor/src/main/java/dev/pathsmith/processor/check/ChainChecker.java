package dev.pathsmith.processor.check;

import dev.pathsmith.processor.check.Shape.Spot;
import dev.pathsmith.processor.check.Shape.Tie;
import dev.pathsmith.processor.diagnostic.Rejection;
import dev.pathsmith.processor.model.Action;
import dev.pathsmith.processor.model.Operator;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.TermPrinter;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Type.Arity;
import dev.pathsmith.processor.model.Type.Kind;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.syntax.Clause;
import dev.pathsmith.processor.syntax.Expr;
import dev.pathsmith.processor.syntax.Mode;
import dev.pathsmith.processor.syntax.Name;
import dev.pathsmith.processor.syntax.PathExpr;
import dev.pathsmith.processor.syntax.Pattern;
import dev.pathsmith.processor.syntax.Update;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the chains of BUILD, CONSTRUCT, INSERT and MERGE into actions. */
final class ChainChecker {
  enum Purpose {
    BUILD(Action.Unless.EQUAL),
    CONSTRUCT(Action.Unless.EQUAL),
    INSERT(Action.Unless.NEVER),
    MERGE(Action.Unless.MATCHED);

    final Action.Unless unless;

    Purpose(Action.Unless unless) {
      this.unless = unless;
    }
  }

  private final Context context;
  private final Scope scope;
  private final Purpose purpose;
  private final Map<Variable, Term> before;
  private final WriteRules rules;
  private final Map<Spot, Term.Ref> nodes = new HashMap<>();
  private final List<Action> actions = new ArrayList<>();

  ChainChecker(Context context, Scope scope, Purpose purpose) {
    this(context, scope, purpose, new HashMap<>(), new WriteRules(SchemaRules.none(), List.of()));
  }

  /** Creates one that records in {@code before} what each new variable was before it was made. */
  ChainChecker(
      Context context, Scope scope, Purpose purpose, Map<Variable, Term> before, WriteRules rules) {
    this.context = context;
    this.scope = scope;
    this.purpose = purpose;
    this.before = before;
    this.rules = rules;
  }

  List<Action> made(Clause.Made made) {
    for (Name name : made.copies()) {
      Term.Ref held = scope.get(name);
      if (!held.type().is(Kind.NODE, Kind.EDGE, Kind.PATH)) {
        throw new Rejection(
            name.span(),
            "'"
                + name.text()
                + "' is "
                + held.type().describe()
                + ", but only nodes, edges and paths can be copied");
      }
      copy(held);
    }
    return chains(made.chains());
  }

  List<Action> chains(List<Pattern.Chain> chains) {
    chains.forEach(this::requireNoCounts);
    Shape shape = new Shape(chains, true);
    shape.spots.forEach(spot -> nodes.put(spot, node(spot)));
    shape.spots.forEach(this::describe);
    shape.ties.forEach(this::edge);
    if (purpose == Purpose.BUILD) {
      context.schema.admitBuilt(actions);
    }
    return List.copyOf(actions);
  }

  private Term.Ref node(Spot spot) {
    Name name = spot.name();
    List<Expr> keys =
        spot.mentions.stream().map(Pattern.Node::key).filter(Objects::nonNull).toList();
    Term.Ref known = name == null ? null : scope.find(name.text());
    if ((known != null && !keys.isEmpty()) || Set.copyOf(spot.keys()).size() > 1) {
      throw new Rejection(
          spot.span(), spot.describe() + " already has a key", "leave this one out");
    }
    if (known != null) {
      if (!known.type().is(Kind.NODE)) {
        throw new Rejection(
            spot.span(),
            spot.describe() + " is " + known.type().describe() + ", but is used here as a node",
            known.type().isStructure()
                ? ""
                : "for the node with that key, give the node another name: (n = "
                    + TermPrinter.print(known)
                    + ")");
      }
      copy(known);
      return known;
    }
    if (keys.isEmpty() && purpose == Purpose.MERGE) {
      throw new Rejection(
          spot.span(),
          "MERGE must be safe to repeat, so each of its nodes is bound or has a key",
          "give it a key, as in (n = $key:Label), or use INSERT");
    }
    Term key = keys.isEmpty() ? null : key(keys.get(0));
    Set<String> labels = rules.newNode(spot, key);
    // A graph under construction has no ids yet, so its nodes are held by their keys.
    Type type = new Type(Kind.NODE, purpose == Purpose.CONSTRUCT ? Arity.MAYBE : Arity.ONE, labels);
    Variable node = name == null ? Variable.hidden("node", type) : scope.declare(name, type);
    Type old = type.with(Arity.MAYBE);
    before.put(
        node, key == null ? new Term.Literal(null, old) : Terms.call(Operator.EXISTING, old, key));
    actions.add(new Action.MakeNode(node, key));
    return node.ref();
  }

  private Term key(Expr expr) {
    Term key = operands().exprs.plain(expr);
    if (!key.type().isSingle() && !key.type().is(Kind.ANY)) {
      throw new Rejection(
          expr.span(),
          TermPrinter.print(key) + " may be several values, but a node to be made has one key",
          "take one at a time: UNWIND " + TermPrinter.print(key) + " AS k, and then (n = k)");
    }
    return key;
  }

  private void describe(Spot spot) {
    for (Pattern.Node mention : spot.mentions) {
      for (String label :
          mention.labels().stream().flatMap(each -> rules.withSupertypes(each).stream()).toList()) {
        Operands operands = operands();
        actions.add(operands.around(new Action.Relabel(one(spot, operands), label, true)));
      }
      Set<String> given = new HashSet<>();
      for (Pattern.Prop prop : mention.props()) {
        requireOnce(given.add(prop.name().text()), prop);
        Operands operands = operands();
        Variable node = one(spot, operands);
        Term value = operands.exprs.plain(prop.value());
        rules.assign(rules.typeOf(spot, nodeOf(spot)), prop.name(), value, Update.How.REPLACE);
        actions.add(
            operands.around(
                new Action.Assign(node, prop.name().text(), Update.How.REPLACE, value)));
      }
    }
  }

  private void edge(Tie tie) {
    Operands operands = operands();
    Variable from = one(tie.from(), operands);
    Variable to = one(tie.to(), operands);
    boolean directed = tie.link().arrow() != Pattern.Arrow.NONE;
    Map<String, Term> properties = new LinkedHashMap<>();
    Term label;
    Variable edge = null;
    if (directed && tie.link() instanceof Pattern.EdgeLink link && link.labels().size() == 1) {
      label = Terms.literal(link.labels().get(0).text());
      for (Pattern.Prop prop : link.props()) {
        requireOnce(
            properties.put(prop.name().text(), operands.exprs.plain(prop.value())) == null, prop);
      }
      Type type =
          rules.newEdge(
              link,
              rules.typeOf(tie.from(), nodeOf(tie.from())),
              rules.typeOf(tie.to(), nodeOf(tie.to())),
              properties);
      edge = link.name() == null ? null : newEdge(link.name(), type, operands);
    } else if (directed
        && tie.link() instanceof Pattern.PathLink link
        && link.name() == null
        && link.mode() == Mode.WALK
        && link.path() instanceof PathExpr.LabelVariable variable
        && variable.tests().isEmpty()) {
      Expr held = new Expr.Bare(variable.name(), variable.span());
      label = operands.exprs.value(held);
      ExprChecker.require(label, held, "a label", Kind.STRING, Kind.ENUM);
    } else {
      throw new Rejection(
          tie.link().span(),
          "in " + purpose + " a link is one directed edge with one label",
          "write -[:label]->, or -[?l]-> for a label held in a variable");
    }
    actions.add(
        operands.around(new Action.MakeEdge(edge, from, label, to, properties, purpose.unless)));
  }

  private @Nullable Variable newEdge(Name name, Type type, Operands operands) {
    scope.requireFree(name);
    if (operands.arity() == Arity.MANY || purpose == Purpose.CONSTRUCT) {
      scope.hide(name.text(), "an edge made by CONSTRUCT or at a group cannot be read");
      return null;
    }
    Variable edge = scope.declare(name, type.with(operands.arity()));
    Type old = type.with(Arity.MAYBE);
    before.put(
        edge,
        purpose == Purpose.MERGE
            ? Terms.call(Operator.OLD_EDGE, old, edge.ref())
            : new Term.Literal(null, old));
    return edge;
  }

  private void copy(Term.Ref held) {
    if (purpose == Purpose.CONSTRUCT) {
      Operands operands = operands();
      actions.add(operands.around(new Action.Copy(operands.each(held).variable())));
    }
  }

  private Variable one(Spot spot, Operands operands) {
    Term.Ref node = nodeOf(spot);
    return (before.containsKey(node.variable()) ? node : operands.each(node)).variable();
  }

  private Term.Ref nodeOf(Spot spot) {
    return Objects.requireNonNull(nodes.get(spot));
  }

  private Operands operands() {
    return new Operands(context, scope, before);
  }

  private static void requireOnce(boolean isFirst, Pattern.Prop prop) {
    if (!isFirst) {
      throw new Rejection(prop.name().span(), "'" + prop.name().text() + "' is given twice");
    }
  }

  private void requireNoCounts(Pattern.Chain chain) {
    Stream.concat(
            chain.nodes().stream().map(Pattern.Node::count),
            chain.links().stream()
                .map(link -> link instanceof Pattern.EdgeLink edge ? edge.count() : null))
        .filter(Objects::nonNull)
        .findFirst()
        .ifPresent(
            count -> {
              throw new Rejection(count.span(), "a count belongs in MATCH, not in " + purpose);
            });
  }
}
