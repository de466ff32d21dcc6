package dev.pathsmith.processor.repository;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeVariableName;
import java.util.List;
import java.util.SortedSet;

/**
 * An interface marked {@code @GraphRepository}, without its methods.
 *
 * @param name the interface
 * @param variables its type variables
 * @param isPublic whether it can be seen from any package
 * @param memberTypes the simple names that its member types take up
 * @param methodNames the names that its methods take up
 * @param lints the warnings of javac that its declarations would cause in generated code
 * @param schema its schema, which may be empty
 * @param canMarkGenerated whether its module can see {@code @Generated}
 */
public record Repository(
    ClassName name,
    List<TypeVariableName> variables,
    boolean isPublic,
    SortedSet<String> memberTypes,
    SortedSet<String> methodNames,
    SortedSet<String> lints,
    Schema schema,
    boolean canMarkGenerated) {

  /** A class beside it: {@code Outer_Flights} and then the suffix. */
  public ClassName sibling(String suffix) {
    return ClassName.get(name.packageName(), String.join("_", name.simpleNames()) + suffix);
  }
}
