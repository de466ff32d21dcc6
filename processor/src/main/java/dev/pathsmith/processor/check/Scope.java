package dev.pathsmith.processor.check;

import dev.pathsmith.processor.diagnostic.Rejection;
import dev.pathsmith.processor.diagnostic.Span;
import dev.pathsmith.processor.diagnostic.Suggestions;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.syntax.Name;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The names that are visible at one point of a query. */
final class Scope {
  private final Context context;
  private final Map<String, Term.Ref> visible = new LinkedHashMap<>();

  /** Why a name that the query has is not visible here. */
  private final Map<String, String> absent = new HashMap<>();

  /** A node pattern that multiplies no rows, though a user may think that it does. */
  @Nullable Span unnamedNode;

  /** Such a node that no named edge touches either, so that nothing tells its matches apart. */
  @Nullable Span uncountedNode;

  /** In a subquery, the variables around it, which a WITH does not drop. */
  private final Map<String, Term.Ref> inherited = new HashMap<>();

  /** The names that a subquery here may not use, and those that this one may not. */
  private final Set<String> closedToSubqueries = new HashSet<>();

  private final Set<String> closed = new HashSet<>();

  /**
   * The groups that boxes have made, and of those, the ones of boxes beside the one being checked.
   */
  private final Set<Variable> madeByBoxes = new HashSet<>();

  private final Set<Variable> ofOtherBoxes = new HashSet<>();

  Scope(Context context) {
    this.context = context;
  }

  Scope copy() {
    Scope copy = new Scope(context);
    copy.visible.putAll(visible);
    copy.absent.putAll(absent);
    copy.unnamedNode = unnamedNode;
    copy.uncountedNode = uncountedNode;
    copy.inherited.putAll(inherited);
    copy.closedToSubqueries.addAll(closedToSubqueries);
    copy.closed.addAll(closed);
    copy.madeByBoxes.addAll(madeByBoxes);
    copy.ofOtherBoxes.addAll(ofOtherBoxes);
    return copy;
  }

  /** The scope of a box's own pattern. */
  Scope forBox() {
    Scope inner = copy();
    inner.ofOtherBoxes.addAll(madeByBoxes);
    return inner;
  }

  /** Shows a group that a box has made. */
  void putFromBox(Variable group) {
    put(group.name(), group.ref());
    madeByBoxes.add(group);
  }

  /** Keeps subqueries from naming these counted elements. */
  Scope closing(Collection<Variable> elements) {
    elements.stream()
        .filter(Variable::isNamed)
        .forEach(element -> closedToSubqueries.add(element.name()));
    return this;
  }

  /** The scope of a subquery, in which the names mean these variables throughout. */
  Scope forSubquery(Map<String, Term.Ref> meanings) {
    Scope inner = new Scope(context);
    inner.visible.putAll(meanings);
    inner.absent.putAll(absent);
    inner.inherited.putAll(meanings);
    inner.closed.addAll(closed);
    inner.closed.addAll(closedToSubqueries);
    return inner;
  }

  /** Whether a variable is fixed from outside the subquery that this is the scope of. */
  boolean isInherited(Variable variable) {
    return inherited.values().stream().anyMatch(ref -> ref.variable().equals(variable));
  }

  /** Leaves only these columns, and the variables around a subquery. */
  void keepOnly(Map<String, Term.Ref> columns) {
    all()
        .keySet()
        .forEach(
            name ->
                hide(name, "WITH keeps only its columns; add " + Name.spell(name) + " to them"));
    new TreeMap<>(inherited).forEach(this::put);
    columns.forEach(this::put);
  }

  /** Takes over what another scope has learnt of unnamed nodes. */
  void adoptUnnamed(Scope inner) {
    unnamedNode = unnamedNode != null ? unnamedNode : inner.unnamedNode;
    uncountedNode = uncountedNode != null ? uncountedNode : inner.uncountedNode;
  }

  void forgetUnnamed() {
    unnamedNode = null;
    uncountedNode = null;
  }

  void requireOpen(Name name) {
    if (closed.contains(name.text())) {
      throw new Rejection(
          name.span(),
          "a subquery in a WHERE cannot name '" + name.text() + "', which that MATCH counts",
          "to narrow what is counted, put the pattern in a box: { ... } [1..]; to test the group, use FILTER");
    }
  }

  Term.@Nullable Ref find(String name) {
    return visible.get(name);
  }

  /** Whether a name is, or is like, nothing that the query has. */
  boolean isUnheardOf(String name) {
    return !visible.containsKey(name)
        && Suggestions.closest(name, visible.keySet()).isEmpty()
        && whyAbsent(name).isEmpty();
  }

  Term.Ref get(Name name) {
    requireOpen(name);
    String text = name.text();
    Term.Ref found = visible.get(text);
    if (found != null) {
      return found;
    }
    throw new Rejection(
        name.span(),
        "no variable is named '" + text + "' here",
        whyAbsent(text)
            .orElseGet(() -> Suggestions.help(text, visible.keySet(), "variables here")));
  }

  /** What to do about a name that means something else in the query. */
  private Optional<String> whyAbsent(String name) {
    if (absent.containsKey(name)) {
      return Optional.of(absent.get(name));
    }
    if (context.hasParameter(name)) {
      return Optional.of("write $" + name + " for the parameter");
    }
    if (context.subqueryNames.contains(name)) {
      return Optional.of(
          "a subquery's variables stay inside it; to use "
              + Name.spell(name)
              + " here, MATCH it outside");
    }
    return Optional.ofNullable(context.loneLabels.get(name));
  }

  /** The variable of this name, which must be of this type; a new one if there is none. */
  Variable reuseOrDeclare(Name name, Type type) {
    requireOpen(name);
    Term.Ref known = visible.get(name.text());
    if (known == null) {
      return declare(name, type);
    }
    if (ofOtherBoxes.contains(known.variable())) {
      throw new Rejection(
          name.span(),
          "'" + name.text() + "' belongs to another box",
          "use another name, or if both boxes mean the same one, name it outside them too");
    }
    if (!known.type().isOne(type.kind())) {
      boolean value =
          type.isOne(Type.Kind.NODE) && !known.type().isGroup() && !known.type().isStructure();
      throw new Rejection(
          name.span(),
          "'"
              + name.text()
              + "' is "
              + known.type().describe()
              + ", but is used here as "
              + type.describe(),
          known.type().isGroup()
              ? "UNWIND " + name.text() + " AS one gives a row for each member"
              : value
                  ? "to find a node by that key, give the node another name: (n = "
                      + Name.spell(name.text())
                      + ")"
                  : "use another name");
    }
    return known.variable();
  }

  Variable declare(Name name, Type type) {
    requireFree(name);
    Variable variable = Variable.named(name.text(), type);
    put(name.text(), variable.ref());
    return variable;
  }

  void requireFree(Name name) {
    Term.Ref known = visible.get(name.text());
    if (known != null) {
      throw new Rejection(
          name.span(),
          "'" + name.text() + "' is already " + known.type().describe(),
          "use another name");
    }
  }

  void put(String name, Term.Ref ref) {
    visible.put(name, ref);
  }

  void hide(String name, String reason) {
    visible.remove(name);
    absent.put(name, reason);
  }

  /** Records that a node or an edge can only have these labels. */
  void narrow(Variable variable, Set<String> labels) {
    Type type = new Type(variable.type().kind(), variable.type().arity(), labels);
    visible.replaceAll(
        (name, ref) -> ref.variable().equals(variable) ? new Term.Ref(variable, type) : ref);
  }

  /** A variable with all that is known of it here. */
  Term.Ref ref(Variable variable) {
    return visible.values().stream()
        .filter(ref -> ref.variable().equals(variable))
        .findFirst()
        .orElse(variable.ref());
  }

  Map<String, Term.Ref> all() {
    return new LinkedHashMap<>(visible);
  }
}
