package dev.pathsmith.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.pathsmith.processor.emit.code.Code;
import dev.pathsmith.processor.emit.code.Members;
import dev.pathsmith.processor.emit.op.Nests;
import dev.pathsmith.processor.emit.result.ResultWriter;
import dev.pathsmith.processor.emit.term.Bindings;
import dev.pathsmith.processor.emit.term.TermWriter;
import dev.pathsmith.processor.emit.term.Variables;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.plan.Op;
import dev.pathsmith.processor.plan.Plan;
import dev.pathsmith.processor.repository.JavaType;
import dev.pathsmith.processor.repository.JavaType.Category;
import dev.pathsmith.processor.repository.QueryMethod;
import dev.pathsmith.processor.repository.Repository;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes the class that runs one query. */
final class QueryClass {
  private final Repository repository;
  private final Plan plan;
  private final QueryMethod method;
  private final Members members;
  private final TermWriter terms;

  QueryClass(Repository repository, Plan plan) {
    this.repository = repository;
    this.plan = plan;
    this.method = plan.query().method();
    this.members = new Members(packageRoots(method));
    this.terms =
        new TermWriter(
            members,
            new Variables(members, plan.query().updates()),
            new Bindings(members, repository.schema()));
  }

  /** The type variables of a method's class: the repository's, and the method's own. */
  static List<TypeVariableName> typeVariables(Repository repository, QueryMethod method) {
    Map<String, TypeVariableName> byName = new LinkedHashMap<>();
    Stream.concat(repository.variables().stream(), method.signature().variables().stream())
        .forEach(variable -> byName.put(variable.name(), variable));
    return List.copyOf(byName.values());
  }

  /** A field or a parameter with one of these names would hide a package. */
  static Set<String> packageRoots(QueryMethod method) {
    Set<String> roots = new TreeSet<>(List.of("java", "dev"));
    Deque<JavaType> types = new ArrayDeque<>(List.of(method.returnType()));
    method.parameters().forEach(parameter -> types.add(parameter.type()));
    while (!types.isEmpty()) {
      JavaType type = types.remove();
      roots.add(type.erasure().toString().replaceAll("\\..*", "").toLowerCase(Locale.ROOT));
      Optional.ofNullable(type.element()).ifPresent(types::add);
      type.components().forEach(component -> types.add(component.type()));
    }
    return roots;
  }

  TypeSpec.Builder write(ClassName name, List<String> planText) {
    for (int i = 0; i < method.parameters().size(); i++) {
      terms.variables.declare(
          plan.query().parameters().get(i), method.parameters().get(i).type().erasure());
    }
    ResultWriter result = ResultWriter.of(plan, terms);
    Nests nests = new Nests(terms, result::write);
    boolean several = plan.parts().size() > 1;
    List<String> parts = new ArrayList<>();
    for (List<Op> part : plan.parts()) {
      parts.add(
          nests.method(
              several ? "match part " + (parts.size() + 1) : "match", part, result.isLazy()));
    }
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name)
            .addJavadoc("Runs {@code $L}.\n\n", method.title())
            .addJavadoc("<pre>\n$L\n</pre>\n\n", Code.javadoc(method.query().stripIndent().strip()))
            .addJavadoc(
                "The plan:\n\n<pre>\n$L\n</pre>\n", Code.javadoc(String.join("\n", planText)))
            .addModifiers(Modifier.FINAL)
            .addTypeVariables(typeVariables(repository, method))
            .superclass(Code.type("CompiledQuery"))
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addParameter(Code.type("QueryLimits"), "limits")
                    .addStatement("super($S, limits)", method.title())
                    .build())
            .addMethod(run(result, result.run(parts)));
    members.writeTo(type);
    return type;
  }

  private MethodSpec run(ResultWriter result, CodeBlock body) {
    MethodSpec.Builder run = MethodSpec.methodBuilder("run").returns(method.returnType().name());
    List<CodeBlock> arguments = new ArrayList<>();
    for (int i = 0; i < method.parameters().size(); i++) {
      Term.Parameter parameter = plan.query().parameters().get(i);
      JavaType type = method.parameters().get(i).type();
      String field = terms.variables.field(parameter);
      run.addParameter(
          type.name() instanceof ParameterizedTypeName ? ClassName.OBJECT : type.name(), field);
      arguments.add(Code.statement("this.$L = $L", field, argument(type, parameter.type(), field)));
    }
    if (result.isLazy()) {
      return run.addCode(Code.all(arguments)).addCode(body).build();
    }
    return run.beginControlFlow("try")
        .addCode(Code.all(arguments))
        .addStatement("begin()")
        .addCode(body)
        .nextControlFlow("catch ($T fault)", Code.type("Fault"))
        .addStatement("throw failure(fault)")
        .nextControlFlow("finally")
        .addCode(members.release())
        .addStatement("finish()")
        .endControlFlow()
        .build();
  }

  private CodeBlock argument(JavaType java, Type type, String name) {
    if (Variables.javaType(type).isPrimitive() || java.erasure().equals(Code.type("String"))) {
      return Code.of("$L", name);
    }
    CodeBlock value = Code.of("#Values.of($L)", name);
    JavaType single = java.content();
    Optional<JavaType.Component> key =
        single.components().stream().filter(JavaType.Component::key).findFirst();
    if (!single.is(Category.NODE_RECORD) || key.isEmpty()) {
      return value;
    }
    String item = members.name("item");
    return Code.of(
        "#Functions.each($L, $L -> (($T) $L).$L())",
        value,
        item,
        single.erasure(),
        item,
        key.get().name());
  }
}
