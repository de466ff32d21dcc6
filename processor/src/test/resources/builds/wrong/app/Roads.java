package app;

import dev.pathsmith.GraphRepository;

@GraphRepository(schema = RoadsSchema.Town.class)
interface Roads {}
