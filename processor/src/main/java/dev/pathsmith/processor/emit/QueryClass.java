package dev.pathsmith.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.pathsmith.processor.emit.code.Code;
import dev.pathsmith.processor.emit.code.Members;
import dev.pathsmith.processor.emit.op.OperatorWriter;
import dev.pathsmith.processor.emit.result.ResultWriter;
import dev.pathsmith.processor.emit.term.FromJava;
import dev.pathsmith.processor.emit.term.TermWriter;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.plan.Plan;
import dev.pathsmith.processor.repository.JavaFunction;
import dev.pathsmith.processor.repository.JavaType;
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
  private final ClassName name;
  private final OperatorWriter operators;
  private final TermWriter terms;

  QueryClass(Repository repository, Plan plan, ClassName name) {
    this.repository = repository;
    this.plan = plan;
    this.name = name;
    this.method = plan.query().method();
    this.members =
        new Members(
            RepositoryClass.applied(name, typeVariables(repository, method)), packageRoots(method));
    this.operators = new OperatorWriter(plan, members, repository.schema());
    this.terms = operators.terms;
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
    for (JavaFunction function : method.functions().values()) {
      roots.add(function.owner().toString().replaceAll("\\..*", "").toLowerCase(Locale.ROOT));
      function.parameters().forEach(parameter -> types.add(parameter.type()));
    }
    while (!types.isEmpty()) {
      JavaType type = types.remove();
      roots.add(type.erasure().toString().replaceAll("\\..*", "").toLowerCase(Locale.ROOT));
      Optional.ofNullable(type.element()).ifPresent(types::add);
      type.components().forEach(component -> types.add(component.type()));
    }
    return roots;
  }

  TypeSpec.Builder write(RuleClasses rules, List<String> planText) {
    for (int i = 0; i < method.parameters().size(); i++) {
      terms.variables.declare(
          plan.query().parameters().get(i), method.parameters().get(i).type().erasure());
    }
    CodeBlock passArguments = rules.declare(plan, members, terms.variables);
    ResultWriter result = operators.result();
    boolean several = plan.parts().size() > 1;
    List<String> parts = new ArrayList<>();
    // The method that is written last comes first.
    for (int i = plan.parts().size() - 1; i >= 0; i--) {
      parts.add(
          0, operators.part(several ? "match part " + (i + 1) : "match", plan.parts().get(i)));
    }
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name)
            .addJavadoc("Runs {@code $L}.\n\n", method.title())
            .addJavadoc("<pre>\n$L\n</pre>\n\n", Code.javadoc(method.query().stripIndent().strip()))
            .addJavadoc(
                "<p>The plan:\n\n<pre>\n$L\n</pre>\n", Code.javadoc(String.join("\n", planText)))
            .addModifiers(Modifier.FINAL)
            .addTypeVariables(typeVariables(repository, method))
            .superclass(Code.type("CompiledQuery"))
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addParameter(Code.type("QueryLimits"), "limits")
                    .addStatement("super($S, limits)", method.title())
                    .build())
            .addMethod(run(result, Code.all(passArguments, result.run(parts))));
    MethodSpec estimate =
        Members.override("estimate", Modifier.PROTECTED, Code.type("QueryEstimate"))
            .addCode(operators.estimate(plan))
            .build();
    members.writeTo(type);
    return type.addMethod(estimate);
  }

  private MethodSpec run(ResultWriter result, CodeBlock body) {
    MethodSpec.Builder run = MethodSpec.methodBuilder("run").returns(method.returnType().name());
    List<CodeBlock> arguments = new ArrayList<>();
    for (int i = 0; i < method.parameters().size(); i++) {
      Term.Parameter parameter = plan.query().parameters().get(i);
      JavaType type = method.parameters().get(i).type();
      String field = terms.variables.field(parameter);
      TypeName iterable =
          ParameterizedTypeName.get(
              Code.type("Iterable"), WildcardTypeName.subtypeOf(Object.class));
      run.addParameter(
          type.isCollection()
              ? iterable
              : type.name() instanceof ParameterizedTypeName ? ClassName.OBJECT : type.name(),
          field);
      arguments.add(
          Code.statement(
              "this.$L = $L",
              field,
              new FromJava(terms).value(type, parameter.type(), Code.of("$L", field))));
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
        .addStatement("finish()")
        .endControlFlow()
        .build();
  }
}
