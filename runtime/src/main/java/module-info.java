/** Pathsmith's runtime. Users need {@code dev.pathsmith}; the rest is for generated code. */
module dev.pathsmith {
  requires static transitive org.jspecify;

  exports dev.pathsmith;
  exports dev.pathsmith.engine.graph;
  exports dev.pathsmith.engine.value;
}
