package dev.pathsmith.example.words;

import dev.pathsmith.EdgeType;
import dev.pathsmith.Key;
import dev.pathsmith.NodeType;

/** The kinds of node and edge in the graph of nouns. */
public final class WordSchema {
  private WordSchema() {}

  /** A noun as it is spelt, in lower case. */
  @NodeType
  public record Word(@Key String text) {}

  /** One meaning, with the words that have it. */
  @NodeType
  public record Synset(@Key String id, String words) {
    @Override
    public String toString() {
      return id + " " + words;
    }
  }

  /** Joins a word to one of its meanings; rank 1 is the most common. */
  @EdgeType(from = Word.class, to = Synset.class)
  public record Sense(long rank) {}

  /** A dog is a kind of canine. */
  @EdgeType(from = Synset.class, to = Synset.class)
  public record Hypernym() {}

  /** Toronto is an instance of a provincial capital. */
  @EdgeType(from = Synset.class, to = Synset.class)
  public record InstanceHypernym() {}

  /** A canine has a paw as a part. */
  @EdgeType(from = Synset.class, to = Synset.class)
  public record PartMeronym() {}

  /** A pack has a dog as a member. */
  @EdgeType(from = Synset.class, to = Synset.class)
  public record MemberMeronym() {}

  /** Bread is made of flour. */
  @EdgeType(from = Synset.class, to = Synset.class)
  public record SubstanceMeronym() {}
}
