package dev.pathsmith.workbench.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;

/** What goes back to the browser. */
record Reply(int status, String type, String body) {
  private static final Map<String, String> TYPES =
      Map.of(
          "html",
          "text/html",
          "css",
          "text/css",
          "js",
          "text/javascript",
          "mjs",
          "text/javascript",
          "svg",
          "image/svg+xml");
  private static final String CYTOSCAPE =
      "/META-INF/resources/webjars/cytoscape/3.33.1/dist/cytoscape.esm.min.mjs";

  /** Only the page's own scripts run, and nothing is fetched from elsewhere. */
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self';"
          + " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  /** One of the page's files. */
  static Reply asset(String path) throws IOException {
    String name = path.isEmpty() ? "index.html" : path;
    String type = TYPES.get(name.substring(name.lastIndexOf('.') + 1));
    if (type != null && name.matches("([a-z]+/)?[a-z-]+\\.[a-z]+")) {
      try (InputStream in =
          Reply.class.getResourceAsStream(
              name.equals("cytoscape.mjs") ? CYTOSCAPE : "/page/" + name)) {
        if (in != null) {
          return new Reply(200, type, new String(in.readAllBytes(), UTF_8));
        }
      }
    }
    throw new Refusal(404, "There is no such file.");
  }

  void send(HttpExchange exchange) throws IOException {
    Map.of(
            "Content-Type", type + "; charset=utf-8",
            "Content-Security-Policy", POLICY,
            "X-Content-Type-Options", "nosniff",
            "Referrer-Policy", "same-origin",
            "Cache-Control", "no-store")
        .forEach(exchange.getResponseHeaders()::set);
    byte[] bytes = body.getBytes(UTF_8);
    exchange.sendResponseHeaders(status, bytes.length);
    exchange.getResponseBody().write(bytes);
  }
}
