package dev.pathsmith.processor.builds;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.pathsmith.processor.PathsmithProcessor;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.lang.model.element.Element;
import org.junit.jupiter.api.Test;

/** What Gradle asks of an isolating processor. */
class GradleTest {
  @Test
  void itIsRegisteredAsIsolating() throws IOException {
    try (InputStream in =
        PathsmithProcessor.class.getResourceAsStream(
            "/META-INF/gradle/incremental.annotation.processors")) {
      assertThat(new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList())
          .containsExactly(PathsmithProcessor.class.getName() + ",isolating");
    }
  }

  @Test
  void eachFileHasItsRepositoryAsItsOneOrigin() {
    Map<String, String> origins = new TreeMap<>();
    Processor watched =
        watch(
            Processor.class,
            new PathsmithProcessor(),
            (name, elements) -> origins.put(name, Arrays.toString(elements)));
    Compilation compilation =
        Compiler.javac()
            .withProcessors(watched)
            .compile(
                JavaFileObjects.forSourceString(
                    "app.Base",
                    """
                    package app;
                    import dev.pathsmith.*;
                    public interface Base {
                      @NodeType record Town(@Key String name) {}
                      @Query("MATCH (x:Town)") boolean any();
                      @GraphRepository(schema = Town.class) interface A extends Base {}
                    }
                    """));
    assertThat(compilation.diagnostics()).isEmpty();
    assertThat(origins)
        .containsExactly(
            "app.Base_AImpl", "[app.Base.A]",
            "app.Base_AImpl_any", "[app.Base.A]",
            "app.Base_ASchema", "[app.Base.A]");
  }

  /** Wraps the processor, its environment and that one's filer, much as Gradle does. */
  private static <T> T watch(Class<T> type, T real, BiConsumer<String, Element[]> created) {
    InvocationHandler handler =
        (proxy, method, arguments) ->
            switch (method.getName()) {
              case "init" ->
                  method.invoke(
                      real,
                      watch(
                          ProcessingEnvironment.class,
                          (ProcessingEnvironment) arguments[0],
                          created));
              case "getFiler" -> watch(Filer.class, (Filer) method.invoke(real), created);
              case "createSourceFile" -> {
                created.accept(arguments[0].toString(), (Element[]) arguments[1]);
                yield method.invoke(real, arguments);
              }
              default -> method.invoke(real, arguments);
            };
    return type.cast(
        Proxy.newProxyInstance(GradleTest.class.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
