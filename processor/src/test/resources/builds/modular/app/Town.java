package app;

import dev.pathsmith.Key;
import dev.pathsmith.NodeType;

@NodeType
record Town(@Key String name) {}
