public record Column(String x) {}
