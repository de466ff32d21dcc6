/** Pathsmith's runtime. Users need {@code dev.pathsmith}; the rest is for generated code. */
module dev.pathsmith {
  requires static transitive org.jspecify;

  exports dev.pathsmith;
  exports dev.pathsmith.engine;
  exports dev.pathsmith.engine.between;
  exports dev.pathsmith.engine.closure;
  exports dev.pathsmith.engine.count;
  exports dev.pathsmith.engine.expression;
  exports dev.pathsmith.engine.join;
  exports dev.pathsmith.engine.limit;
  exports dev.pathsmith.engine.order;
  exports dev.pathsmith.engine.path;
  exports dev.pathsmith.engine.proof;
  exports dev.pathsmith.engine.reach;
  exports dev.pathsmith.engine.result;
  exports dev.pathsmith.engine.rule;
  exports dev.pathsmith.engine.schema;
  exports dev.pathsmith.engine.step;
  exports dev.pathsmith.engine.table;
  exports dev.pathsmith.engine.total;
  exports dev.pathsmith.storage;
  exports dev.pathsmith.storage.collect;
  exports dev.pathsmith.storage.store;
  exports dev.pathsmith.storage.update;
  exports dev.pathsmith.storage.value;
  exports dev.pathsmith.storage.view;
}
