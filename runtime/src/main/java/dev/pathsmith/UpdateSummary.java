package dev.pathsmith;

/** What an update changed. Not for implementing. */
public interface UpdateSummary {
  /** How many nodes it created. */
  long nodesCreated();

  /** How many nodes it deleted. */
  long nodesDeleted();

  /** How many edges it created. */
  long edgesCreated();

  /** How many edges it deleted, those that DETACH removed included. */
  long edgesDeleted();

  /** How many properties it wrote or removed, counting each property of an element once. */
  long propertiesSet();
}
