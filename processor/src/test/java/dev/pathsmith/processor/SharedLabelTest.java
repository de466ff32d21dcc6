package dev.pathsmith.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import dev.pathsmith.processor.testing.CompiledRepository;
import dev.pathsmith.processor.testing.Javac;
import org.junit.jupiter.api.Test;

/** Edge types that share a label are told apart by their ends. */
class SharedLabelTest {
  @Test
  void whatFitsTheEndsCompiles() {
    assertThat(compile("List<Stake> f()", "MATCH (:Person)-[e:owns]->() RETURN e")).succeeded();
    assertThat(compile("List<String> f()", "MATCH (:Doc)-[e:owns]-() RETURN e.share")).succeeded();
  }

  @Test
  void whatFitsOnlyTheOtherTypeIsRefused() {
    assertThat(compile("List<Title> f()", "MATCH (:Person)-[e:owns]->() RETURN e"))
        .hadErrorContaining("cannot become Title");
    assertThat(compile("List<String> f()", "MATCH (:Person)-[e:owns]->() RETURN e.share"))
        .hadErrorContaining("is a number");
    assertThat(
            compile(
                "void f()",
                "MATCH (p = 'a':Person), (c = 1:Firm) INSERT (p)-[:owns {share: 'all'}]->(c)"))
        .hadErrorContaining("is a number");
  }

  private static Compilation compile(String signature, String query) {
    return Javac.compile(
        """
        import dev.pathsmith.*;
        import java.util.*;

        @GraphRepository(schema = {Owners.Person.class, Owners.Firm.class, Owners.Doc.class, Owners.Stake.class, Owners.Title.class})
        interface Owners {
          @NodeType record Person(@Key String id) {}
          @NodeType record Firm(@Key long id) {}
          @NodeType record Doc(@Key String id) {}
          @EdgeType(label = "owns", from = Person.class, to = Firm.class) record Stake(double share) {}
          @EdgeType(label = "owns", from = Firm.class, to = Doc.class) record Title(String share) {}
          %s
        }
        """
            .formatted(CompiledRepository.method(signature, query)));
  }
}
