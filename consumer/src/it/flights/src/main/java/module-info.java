module app {
  requires transitive dev.pathsmith;

  exports app;
}
