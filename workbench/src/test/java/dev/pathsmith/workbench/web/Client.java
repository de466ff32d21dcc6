package dev.pathsmith.workbench.web;

import static com.google.common.truth.Truth.assertWithMessage;

import com.google.gson.Gson;
import dev.pathsmith.workbench.compile.Problem;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;

/** Makes the page's calls on a server. */
final class Client {
  private final HttpClient http =
      HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
  private final Server server;

  Client(Server server) {
    this.server = server;
  }

  static Draft draft(int graph, String text, Map<String, String> values) {
    return new Draft(graph, text, 0, Map.of(), values, "find", 60, 1000);
  }

  HttpResponse<String> post(String call, Object request) {
    URI address = server.address().resolve("api/" + call);
    HttpRequest.BodyPublisher body =
        HttpRequest.BodyPublishers.ofString(new Gson().toJson(request));
    return http.sendAsync(
            HttpRequest.newBuilder(address).POST(body).build(),
            HttpResponse.BodyHandlers.ofString())
        .join();
  }

  <T> T call(String call, Object request, Class<T> reply) {
    HttpResponse<String> response = post(call, request);
    assertWithMessage(response.body()).that(response.statusCode()).isEqualTo(200);
    return new Gson().fromJson(response.body(), reply);
  }

  /** The message of a call that fails. */
  String failure(String call, Object request) {
    HttpResponse<String> response = post(call, request);
    assertWithMessage(response.body()).that(response.statusCode()).isEqualTo(422);
    return new Gson().fromJson(response.body(), Problem.class).message();
  }

  /** Runs a query, and gives the place of its first row. */
  Answers.Place run(Draft draft) {
    return new Answers.Place(call("run", draft, Answers.Summary.class).answer(), 0, 0, 0);
  }

  Answers.Page page(Answers.Place place) {
    return call("page", place, Answers.Page.class);
  }
}
