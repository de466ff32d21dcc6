package dev.pathsmith.example.words;

import dev.pathsmith.GraphPath;
import dev.pathsmith.GraphRepository;
import dev.pathsmith.Query;
import dev.pathsmith.example.words.WordSchema.Hypernym;
import dev.pathsmith.example.words.WordSchema.InstanceHypernym;
import dev.pathsmith.example.words.WordSchema.MemberMeronym;
import dev.pathsmith.example.words.WordSchema.PartMeronym;
import dev.pathsmith.example.words.WordSchema.Sense;
import dev.pathsmith.example.words.WordSchema.SubstanceMeronym;
import dev.pathsmith.example.words.WordSchema.Synset;
import dev.pathsmith.example.words.WordSchema.Word;
import java.util.List;
import java.util.Optional;

/** Questions about nouns. The queries are constants so that the tour can print them. */
@GraphRepository(
    schema = {
      Word.class,
      Synset.class,
      Sense.class,
      Hypernym.class,
      InstanceHypernym.class,
      PartMeronym.class,
      MemberMeronym.class,
      SubstanceMeronym.class
    })
public interface Words {
  /** The query of {@link #senses}. */
  String SENSES = "MATCH ($word)-[s:sense]->(meaning) RETURN meaning ORDER BY s.rank";

  /** The query of {@link #ancestors}. */
  String ANCESTORS =
      """
      MATCH ($synset)-[p = SHORTEST (hypernym|instanceHypernym)+]->(above)
      RETURN above ORDER BY length(p), above""";

  /** The query of {@link #descendants}. */
  String DESCENDANTS = "MATCH (below)-[(hypernym|instanceHypernym)+]->($synset) RETURN below";

  /** The query of {@link #parts}. */
  String PARTS = "MATCH ($synset)-[hypernym*/partMeronym+]->(part) RETURN part";

  /** The query of {@link #isKindOf}. */
  String IS_KIND_OF = "MATCH ($synset)-[hypernym+]->($kind)";

  /** The query of {@link #relation}. */
  String RELATION = "MATCH ($from)-[p = SHORTEST (!sense)*]-($to) RETURN p";

  /** The query of {@link #kindPairs}. */
  String KIND_PAIRS = "MATCH (below)-[hypernym+]->(above) RETURN count(*)";

  /** The meanings of a word, the most common first. */
  @Query(SENSES)
  List<Synset> senses(String word);

  /** Everything that a synset is a kind or an instance of, the nearest first. */
  @Query(ANCESTORS)
  List<Synset> ancestors(String synset);

  /** Every kind and instance of a synset. */
  @Query(DESCENDANTS)
  List<Synset> descendants(String synset);

  /** The parts of a synset, with those it inherits and their parts. */
  @Query(PARTS)
  List<Synset> parts(String synset);

  /** Whether one synset is a kind of another. */
  @Query(IS_KIND_OF)
  boolean isKindOf(String synset, String kind);

  /** A shortest chain between two synsets, along edges in either direction. */
  @Query(RELATION)
  Optional<GraphPath> relation(String from, String to);

  /** How many pairs of synsets there are in which one is a kind of the other. */
  @Query(KIND_PAIRS)
  long kindPairs();
}
