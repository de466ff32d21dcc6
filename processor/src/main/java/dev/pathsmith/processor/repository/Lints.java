package dev.pathsmith.processor.repository;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/**
 * Finds the warnings of javac that a repository's own declarations would cause in the code that
 * repeats them, where the user could not suppress them.
 */
final class Lints {
  private final Elements elements;
  private final SortedSet<String> names = new TreeSet<>();
  private final Set<Element> seen = new HashSet<>();

  private Lints(Elements elements) {
    this.elements = elements;
  }

  /** Their names for {@code @SuppressWarnings}; most repositories have none. */
  static SortedSet<String> of(TypeElement repository, Elements elements, Types types) {
    Lints lints = new Lints(elements);
    lints.type(repository.asType());
    Annotations.types(repository, Annotations.REPOSITORY, "schema").forEach(lints::type);
    for (ExecutableElement method : ElementFilter.methodsIn(elements.getAllMembers(repository))) {
      if (method.getModifiers().contains(Modifier.ABSTRACT)) {
        lints.deprecation(method);
        ExecutableType member =
            (ExecutableType) types.asMemberOf((DeclaredType) repository.asType(), method);
        lints.type(member.getReturnType());
        member.getParameterTypes().forEach(lints::type);
        member.getTypeVariables().forEach(lints::type);
      }
    }
    TypeMirror serializable = elements.getTypeElement("java.io.Serializable").asType();
    if (types.isSubtype(types.erasure(repository.asType()), serializable)) {
      lints.names.add("serial");
    }
    // The public constructors name Graph, which the module need not pass on to its readers.
    ModuleElement module = elements.getModuleOf(repository);
    if (module != null && !module.isUnnamed()) {
      lints.names.add("exports");
    }
    return lints.names;
  }

  private void type(TypeMirror type) {
    switch (type.getKind()) {
      case DECLARED -> declared((DeclaredType) type);
      case ARRAY -> type(((ArrayType) type).getComponentType());
      case INTERSECTION -> ((IntersectionType) type).getBounds().forEach(this::type);
      case WILDCARD -> {
        WildcardType wildcard = (WildcardType) type;
        Stream.of(wildcard.getExtendsBound(), wildcard.getSuperBound())
            .filter(Objects::nonNull)
            .forEach(this::type);
      }
      case TYPEVAR -> {
        if (((TypeVariable) type).asElement() instanceof TypeParameterElement variable
            && seen.add(variable)) {
          variable.getBounds().forEach(this::type);
        }
      }
      default -> {}
    }
  }

  private void declared(DeclaredType type) {
    TypeElement element = (TypeElement) type.asElement();
    type.getTypeArguments().forEach(this::type);
    if (type.getTypeArguments().size() < element.getTypeParameters().size()) {
      names.add("rawtypes");
    }
    if (!seen.add(element)) {
      return;
    }
    for (Element at = element; at instanceof TypeElement; at = at.getEnclosingElement()) {
      deprecation(at);
    }
    if (element.getKind() == ElementKind.RECORD) {
      ElementFilter.constructorsIn(element.getEnclosedElements()).forEach(this::deprecation);
      for (RecordComponentElement component : element.getRecordComponents()) {
        deprecation(component.getAccessor());
        type(component.getAccessor().getReturnType());
      }
    }
  }

  private void deprecation(Element element) {
    if (elements.isDeprecated(element) || element.getAnnotation(Deprecated.class) != null) {
      Deprecated mark = element.getAnnotation(Deprecated.class);
      names.add(mark != null && mark.forRemoval() ? "removal" : "deprecation");
    }
  }
}
