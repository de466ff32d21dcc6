package dev.pathsmith.processor.language.compare;

/** What a method returns. */
enum Shape {
  LIST("List<%s>"),
  SET("Set<%s>"),
  STREAM("Stream<%s>"),
  EXISTS("boolean"),
  GRAPH("Graph"),
  CONSTRUCTED("Constructed<%s>"),
  SUMMARY("UpdateSummary");

  private final String type;

  Shape(String type) {
    this.type = type;
  }

  String type(String row) {
    return type.replace("%s", row);
  }
}
