package dev.pathsmith.example;

import static com.google.common.truth.Truth.assertThat;
import static dev.pathsmith.example.Outcome.answer;
import static dev.pathsmith.example.Outcome.refusal;

import java.util.List;
import org.junit.jupiter.api.Test;

class WordsCommandTest {
  @Test
  void ancestorsComeNearestFirst() {
    List<String> ancestors = answer("words", "ancestors", "dog");
    assertThat(ancestors).hasSize(14);
    assertThat(ancestors).containsAtLeast("n02085998 canine, canid", "n00001740 entity").inOrder();
  }

  @Test
  void descendantsIncludeInstances() {
    assertThat(answer("words", "descendants", "entity")).hasSize(82_191);
  }

  @Test
  void partsAreInherited() {
    assertThat(answer("words", "parts", "dog")).contains("n02442560 paw");
  }

  @Test
  void spellingIsForgiving() {
    assertThat(answer("words", "senses", "Domestic_Dog"))
        .containsExactly("n02086723 dog, domestic dog, Canis familiaris");
  }

  @Test
  void aRelationShowsWhichWayEachEdgePoints() {
    assertThat(answer("words", "related", "dog", "wolf"))
        .containsExactly(
            "(dog, domestic dog, Canis familiaris) -[hypernym]-> (canine, canid)",
            "(canine, canid) <-[hypernym]- (wolf)")
        .inOrder();
  }

  @Test
  void synonymsNeedNoChain() {
    assertThat(Outcome.of("words", "related", "dog", "domestic dog"))
        .isEqualTo(new Outcome(0, List.of(), List.of("They mean the same.")));
  }

  @Test
  void anUnknownWordIsOneLine() {
    assertThat(refusal("words", "ancestors", "dgo")).isEqualTo("error: WordNet has no noun 'dgo'");
  }
}
