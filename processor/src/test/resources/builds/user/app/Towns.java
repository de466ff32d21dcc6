package app;

import dev.pathsmith.GraphRepository;

@GraphRepository(schema = {library.Atlas.Town.class, library.Atlas.Road.class})
interface Towns extends library.Atlas<library.Atlas.Town> {}
