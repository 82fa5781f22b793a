package example;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;

/** The HTTP API of the server, or of one sandbox. The token is null if there is none. */
record Api(String url, String token) {
  private static final HttpClient HTTP = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  JsonElement call(String method, String path) throws Exception {
    return call(method, path, "");
  }

  JsonElement call(String method, String path, String json) throws Exception {
    var request = HttpRequest.newBuilder(URI.create(url + path))
        .method(method, BodyPublishers.ofString(json))
        .timeout(Duration.ofSeconds(30));
    if (!json.isEmpty()) request.header("Content-Type", "application/json");
    if (token != null) request.header("Authorization", "Bearer " + token);
    var response = HTTP.send(request.build(), BodyHandlers.ofString());
    if (response.statusCode() >= 400) throw new IOException(method + " " + path + ": " + response.body());
    return JsonParser.parseString(response.body());
  }
}
