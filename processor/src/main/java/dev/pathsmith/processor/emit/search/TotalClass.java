package dev.pathsmith.processor.emit.search;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.pathsmith.processor.algebra.PathTotal;
import dev.pathsmith.processor.emit.code.Code;
import dev.pathsmith.processor.emit.code.Members;
import dev.pathsmith.processor.emit.term.TermWriter;
import dev.pathsmith.processor.emit.term.Wholes;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Variable;
import java.util.Locale;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** Writes the value that one total folds along paths. */
final class TotalClass {
  private TotalClass() {}

  /** An expression that makes the total. */
  static CodeBlock create(TermWriter outer, PathTotal total) {
    Variable member = total.member();
    if (member == null) {
      return Code.of("#PathTotal.count()");
    }
    String element = member.type().is(Type.Kind.NODE) ? "node" : "edge";
    TermWriter terms = outer.with(Map.of(member, Code.of("$L", element)));
    String title = total.variable().name();
    String name = outer.members.typeName(title);
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name)
            .addJavadoc("$L\n", Code.javadoc("What each " + element + " adds to " + title + "."))
            .addModifiers(Modifier.PRIVATE, Modifier.FINAL)
            .superclass(Code.type("PathTotal"))
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addCode(
                        Code.statement(
                            "super(#PathTotal.Fold.$L, #PathTotal.Fold.$L, #PathTotal.Along.$LS,$W$L)",
                            total.aggregate(),
                            total.fold(),
                            element.toUpperCase(Locale.ROOT),
                            TermWriter.where(total.variable().ref())))
                    .build())
            .addMethod(
                Members.override("whole", Modifier.PROTECTED, TypeName.LONG, element)
                    .addCode(Code.statement("return $L", new Wholes(terms).write(total.value())))
                    .build())
            .addMethod(
                Members.override("value", Modifier.PROTECTED, Code.type("Object"), element)
                    .addCode(Code.statement("return $L", terms.boxed(total.value())))
                    .build());
    if (total.value() instanceof Term.Property property && Terms.isRef(property.owner(), member)) {
      type.addMethod(
          Members.override("property", Modifier.PROTECTED, Code.type("Column"))
              .addCode(Code.statement("return $L", terms.bindings.column(property)))
              .build());
    }
    outer.members.add(type.build());
    return Code.of("new $L()", name);
  }
}
