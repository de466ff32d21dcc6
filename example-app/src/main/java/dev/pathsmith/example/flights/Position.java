package dev.pathsmith.example.flights;

/** A place on the Earth, in degrees. */
record Position(double latitude, double longitude) {
  private static final double EARTH_RADIUS_KM = 6371;

  /** The great-circle distance, by the haversine formula. */
  long kmTo(Position other) {
    double cosines = Math.cos(Math.toRadians(latitude)) * Math.cos(Math.toRadians(other.latitude));
    double chord =
        haversine(other.latitude - latitude) + cosines * haversine(other.longitude - longitude);
    return Math.round(2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(Math.min(1, chord))));
  }

  private static double haversine(double degrees) {
    return (1 - Math.cos(Math.toRadians(degrees))) / 2;
  }
}
