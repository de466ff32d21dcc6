package dev.pathsmith.workbench.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;

/** Lets in only the page at the printed address, since whoever gets in can read the graph. */
final class Guard {
  static final int MAX_BODY = 256 * 1024;
  private static final int HTTP_PORT = 80;

  private final String prefix;
  private final Set<String> hosts;

  Guard(int port) {
    byte[] token = new byte[16];
    new SecureRandom().nextBytes(token);
    String suffix = port == HTTP_PORT ? "" : ":" + port;
    this.prefix = "/" + HexFormat.of().formatHex(token) + "/";
    this.hosts = Set.of("127.0.0.1" + suffix, "localhost" + suffix);
  }

  /** The start of every path: the token between slashes. */
  String prefix() {
    return prefix;
  }

  /** The rest of an acceptable request's path. */
  String admit(HttpExchange exchange) {
    List<String> host = exchange.getRequestHeaders().getOrDefault("Host", List.of());
    if (host.size() != 1 || !hosts.contains(host.get(0))) {
      throw new Refusal(403, "The workbench answers only to 127.0.0.1 and localhost.");
    }
    String origin = "http://" + host.get(0);
    if (!exchange.getRequestHeaders().getOrDefault("Origin", List.of()).stream()
        .allMatch(origin::equals)) {
      throw new Refusal(403, "The workbench answers only its own page.");
    }
    String path = exchange.getRequestURI().getRawPath();
    String start = path.substring(0, Math.min(path.length(), prefix.length()));
    if (!MessageDigest.isEqual(start.getBytes(UTF_8), prefix.getBytes(UTF_8))) {
      throw new Refusal(403, "Open the whole address that the workbench printed, token included.");
    }
    return path.substring(prefix.length());
  }

  static String body(HttpExchange exchange) throws IOException {
    byte[] body = exchange.getRequestBody().readNBytes(MAX_BODY + 1);
    if (body.length > MAX_BODY) {
      throw new Refusal(413, "The request is past the limit of " + MAX_BODY / 1024 + " KiB.");
    }
    return new String(body, UTF_8);
  }
}
