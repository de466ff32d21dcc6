package dev.pathsmith.processor.emit.term;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.pathsmith.processor.emit.code.Code;
import dev.pathsmith.processor.emit.code.Members;
import dev.pathsmith.processor.model.Operator;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.TermPrinter;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Type.Kind;
import dev.pathsmith.processor.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/** Writes terms. Operators and functions are left to {@link Conditions} and {@link Calls}. */
public final class TermWriter {
  /** A longer expression moves to a method of its own. */
  private static final int MAX_SIZE = 600;

  private static final int MAX_OPERANDS = 6;
  private static final int MAX_LITERALS = 30;

  /** The class being written. */
  public final Members members;

  /** Its variables. */
  public final Variables variables;

  /** Its labels and properties. */
  public final Bindings bindings;

  private final Map<Variable, CodeBlock> locals;

  /** Creates one where every variable is a field. */
  public TermWriter(Members members, Variables variables, Bindings bindings) {
    this(members, variables, bindings, Map.of());
  }

  private TermWriter(
      Members members, Variables variables, Bindings bindings, Map<Variable, CodeBlock> locals) {
    this.members = members;
    this.variables = variables;
    this.bindings = bindings;
    this.locals = locals;
  }

  /** One for a place where these variables are the given expressions instead. */
  public TermWriter with(Map<Variable, CodeBlock> others) {
    return new TermWriter(members, variables, bindings, others);
  }

  /** A term in the Java type that {@link Variables#javaType} gives. */
  public CodeBlock raw(Term term) {
    return java(term).within(Java.OR);
  }

  /** A variable. */
  public CodeBlock raw(Variable variable) {
    return raw(variable.ref());
  }

  /** A term as the runtime's functions take it: null, a single value or several. */
  public CodeBlock boxed(Term term) {
    return variables.box(term.type(), raw(term));
  }

  /** A term as a variable or a column of this type holds it. */
  public CodeBlock as(Type type, Term term) {
    return Variables.javaType(type).equals(Code.type("Object")) ? boxed(term) : raw(term);
  }

  /** The text of a term, for the message of a fault. */
  public static CodeBlock where(Term term) {
    String text = TermPrinter.print(term);
    return Code.of("$S", text.length() > 120 ? text.substring(0, 117) + "..." : text);
  }

  Java java(Term term) {
    Java java = inline(term);
    return term instanceof Term.Call && Code.size(java.code()) > MAX_SIZE
        ? hoisted(term, java)
        : java;
  }

  /** A function of the one node, edge or path that a term holds, or of each if it has several. */
  Java onEach(Term owner, Function<CodeBlock, CodeBlock> function) {
    if (owner.type().arity() == Type.Arity.ONE) {
      return new Java(function.apply(raw(owner)), Java.PRIMARY);
    }
    String item = members.name("item");
    CodeBlock single = variables.unbox(owner.type().with(Type.Arity.ONE), Code.of("$L", item));
    return Java.primary(
        "#Functions.each($L, $L -> $L)", boxed(owner), item, function.apply(single));
  }

  private Java inline(Term term) {
    if (term instanceof Term.Literal literal) {
      return literal(literal);
    }
    if (term instanceof Term.Parameter parameter) {
      return Java.primary("$L", variables.field(parameter));
    }
    if (term instanceof Term.Ref ref) {
      CodeBlock local = locals.get(ref.variable());
      return Java.primary("$L", local != null ? local : variables.field(ref.variable()));
    }
    if (term instanceof Term.Property property) {
      String column = bindings.column(property);
      return property.type().isOne(Kind.WHOLE)
          ? Java.primary(
              "#Declared.whole($L, $L, $L)", column, raw(property.owner()), where(property))
          : onEach(property.owner(), id -> Code.of("$L.get($L)", column, id));
    }
    if (term instanceof Term.OverGroup over) {
      return new Aggregates(this).overGroup(over);
    }
    Term.Call call = regrouped((Term.Call) term);
    return Conditions.writes(call.operator())
        ? new Conditions(this).write(call)
        : new Calls(this).write(call);
  }

  private static Java literal(Term.Literal literal) {
    Object value = literal.value();
    if (value == null) {
      return Java.primary("((#Object) null)");
    }
    return value instanceof String
        ? Java.primary("$S", value)
        : Java.primary("$L$L", TermPrinter.print(literal), value instanceof Long ? "L" : "");
  }

  /** Splits a long list of operands in two, so that each half can move to a method. */
  private static Term.Call regrouped(Term.Call call) {
    List<Term> all = call.arguments();
    boolean literals = all.stream().allMatch(Term.Literal.class::isInstance);
    if (all.size() <= (literals ? MAX_LITERALS : MAX_OPERANDS)
        || call.operator() == Operator.SUBGRAPH) {
      return call;
    }
    Term first = new Term.Call(call.operator(), all.subList(0, all.size() / 2), call.type());
    Term second =
        new Term.Call(call.operator(), all.subList(all.size() / 2, all.size()), call.type());
    return new Term.Call(call.operator(), List.of(first, second), call.type());
  }

  private Java hoisted(Term term, Java inline) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(members.name("evaluate")).addModifiers(Modifier.PRIVATE);
    List<CodeBlock> arguments = new ArrayList<>();
    for (Variable variable : Terms.reads(term)) {
      CodeBlock local = locals.get(variable);
      if (local != null) {
        method.addParameter(Variables.javaType(variable.type()), local.toString());
        arguments.add(local);
      }
    }
    MethodSpec built =
        method
            .returns(Variables.javaType(term.type()))
            .addStatement("return $L", inline.code())
            .build();
    members.add(built);
    return Java.primary("$N($L)", built, Code.list(arguments));
  }
}
