package app;

import dev.pathsmith.EdgeType;
import dev.pathsmith.Key;
import dev.pathsmith.NodeType;

interface RoadsSchema {
  @NodeType
  record Town(@Key String name) {}

  @EdgeType(from = Town.class, to = Town.class)
  record Road() {}
}
