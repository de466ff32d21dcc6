module app {
  requires dev.pathsmith;

  exports app;
}
