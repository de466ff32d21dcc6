package dev.pathsmith.processor.check;

import dev.pathsmith.processor.diagnostic.Rejection;
import dev.pathsmith.processor.model.Constraint;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.syntax.Pattern;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Checks one box, and puts its groups and its counter in scope. */
final class BoxChecker {
  private final Context context;
  private final Scope scope;
  private final Map<String, Type> groupTypes = new LinkedHashMap<>();

  /** A checked branch, with the variables that it declared. */
  private record Body(
      List<Constraint> constraints, Map<String, Term.Ref> own, List<String> counted) {}

  BoxChecker(Context context, Scope scope) {
    this.context = context;
    this.scope = scope;
  }

  Constraint.Box check(Pattern.Box box) {
    List<Body> bodies = box.branches().stream().map(this::body).toList();
    Map<String, Variable> groups = new LinkedHashMap<>();
    for (Body body : bodies) {
      if (!body.counted().equals(bodies.get(0).counted())) {
        throw new Rejection(
            box.span(),
            "the branches of a box need the same variables of their own, but one has "
                + (bodies.get(0).counted() + " and another " + body.counted()),
            "rename them to match, or leave the odd ones unnamed");
      }
      body.own().forEach((name, ref) -> widen(name, ref, box));
    }
    groupTypes.forEach((name, type) -> groups.put(name, Variable.named(name, type)));
    Set<Variable> outside =
        scope.all().values().stream().map(Term.Ref::variable).collect(Collectors.toSet());
    Set<Variable> outer = new LinkedHashSet<>();
    List<Constraint.Branch> branches = new ArrayList<>();
    for (Body body : bodies) {
      body.constraints().stream()
          .flatMap(c -> c.variables().stream())
          .filter(outside::contains)
          .forEach(outer::add);
      branches.add(branch(body, groups));
    }
    groups.values().forEach(scope::putFromBox);
    Pattern.Count count = box.count();
    Variable counter =
        count.counter() == null
            ? CountedElement.hiddenCounter()
            : scope.declare(count.counter(), Type.WHOLE);
    return new Constraint.Box(
        List.copyOf(branches),
        outer,
        count.min(),
        count.max(),
        counter,
        List.copyOf(groups.values()));
  }

  private Body body(Pattern pattern) {
    Scope inner = scope.forBox();
    List<Constraint> constraints = new PatternChecker(context, pattern, inner, false).check();
    Map<String, Term.Ref> own = inner.all();
    own.keySet().removeAll(scope.all().keySet());
    for (String name : List.copyOf(own.keySet())) {
      // Nothing else that a pattern declares is exactly one number.
      if (Objects.requireNonNull(own.get(name)).type().isOne(Type.Kind.WHOLE)) {
        own.remove(name);
        scope.hide(name, "a counter inside a box is visible only there");
      }
    }
    List<String> counted =
        own.entrySet().stream()
            .filter(e -> !e.getValue().type().isGroup())
            .map(Map.Entry::getKey)
            .sorted()
            .toList();
    return new Body(constraints, own, counted);
  }

  private void widen(String name, Term.Ref ref, Pattern.Box box) {
    Type type = CountedElement.groupType(ref.type());
    Type known = groupTypes.getOrDefault(name, type);
    Type both = JavaTypes.union(known, type);
    if (both == null || known.is(Type.Kind.NODE) != type.is(Type.Kind.NODE)) {
      throw new Rejection(
          box.span(),
          "'"
              + name
              + "' is "
              + known.describe()
              + " in one branch, but "
              + type.describe()
              + " in another");
    }
    groupTypes.put(name, both);
  }

  private Constraint.Branch branch(Body body, Map<String, Variable> groups) {
    Map<Variable, Variable> gathered = new LinkedHashMap<>();
    body.own()
        .forEach(
            (name, ref) -> {
              Variable group = Objects.requireNonNull(groups.get(name));
              gathered.put(group, ref.variable());
              context.costs.computeIfAbsent(group, unused -> context.costs.get(ref.variable()));
            });
    List<Variable> counted =
        body.counted().stream()
            .map(name -> Objects.requireNonNull(body.own().get(name)).variable())
            .toList();
    return new Constraint.Branch(body.constraints(), counted, gathered);
  }
}
