package org.hoverplan.io.internal.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import org.hoverplan.city.GeoBox;
import org.hoverplan.cli.Run;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every request goes to a loopback server that plays back the queued answers. */
class FetchTest {
  private static final String MAP = "{\"elements\":[{\"type\":\"way\",\"id\":1}]}";
  private static final GeoBox BOX = new GeoBox(10, 50, 10.01, 50.01);

  private record Answer(int status, String body, String retryAfter) {}

  @TempDir Path folder;
  private final Queue<Answer> answers = new ConcurrentLinkedQueue<>();
  private final List<String> requests = new CopyOnWriteArrayList<>();
  private final List<Long> waitsS = new ArrayList<>();
  private HttpServer server;
  private String url;

  @BeforeEach
  void start() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::answer);
    server.start();
    url = "http://127.0.0.1:" + server.getAddress().getPort() + "/";
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  @Test
  void aPlaceIsLookedUpAndItsBuildingsSaved() {
    queue(
        200,
        "[{\"lon\":\"10\",\"lat\":\"50\",\"boundingbox\":[\"50\",\"50.01\",\"10\",\"10.02\"]}]");
    queue(200, MAP);
    assertThat(fetch("--place=Köln & co").out()).contains("OpenStreetMap contributors");
    assertThat(folder.resolve("map.json")).hasContent(MAP);
    assertThat(requests).allMatch(request -> request.startsWith("Hoverplan/"));
    assertThat(requests.get(0)).contains("q=K%C3%B6ln+%26+co");
    assertThat(requests.get(1)).contains("relation[\"building:part\"](50,10,50.01,10.02)");
  }

  @Test
  void aBusyServerIsGivenTime() throws IOException {
    answers.add(new Answer(429, "busy", "1"));
    queue(504, "busy");
    answers.add(new Answer(429, "busy", "200"));
    queue(200, MAP);
    download();
    assertThat(waitsS).containsExactly(30L, 10L, 200L);
    assertThat(folder.resolve("map.json")).hasContent(MAP);
  }

  @Test
  void retriesEnd() {
    for (int i = 0; i < 9; i++) {
      queue(504, "busy");
    }
    assertThatThrownBy(this::download).hasMessageContaining("stays busy");
    assertThat(requests).hasSize(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "200|{\"elements\":[{}],\"remark\":\"runtime error: Query timed out\"}|1|timed out",
        "200|<osm><way/><remark> runtime error: out of memory </remark></osm>|1|out of memory",
        "200|<html><p><b>Error</b>: runtime error: too busy</p></html>|1|too busy",
        "200|<html>Please sign in</html>|1|no map data",
        "200|{\"elements\":[{},|1|cut short",
        "200|<osm><way/>|1|cut short",
        "200|{\"elements\":[]}|2|no buildings",
        "406|no|1|HTTP 406"
      })
  void aFailedReplyLeavesTheEarlierFile(int status, String body, int exitCode, String message)
      throws IOException {
    Path file = Files.writeString(folder.resolve("map.json"), "earlier");
    queue(status, body);
    Run run = fetch("--around=10,50");
    assertThat(run.exitCode()).isEqualTo(exitCode);
    assertThat(run.err()).contains(message);
    assertThat(file).hasContent("earlier");
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @Test
  void aHugeAreaIsRefusedWithoutAsking() {
    Run run = fetch("--area=10,50,11,51");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("the limit is 50");
    assertThat(requests).isEmpty();
  }

  @Test
  void aBoxAcrossTheDateLineIsAskedForInHalves() {
    assertThat(Overpass.query(new GeoBox(179.99, -17, -179.99, -16.99), true))
        .contains("[out:xml]", "(-17,179.99,-16.99,180)", "(-17,-180,-16.99,-179.99)");
  }

  private Run fetch(String where) {
    Path file = folder.resolve("map.json");
    return Run.of("fetch", where, "--overpass-url", url, "--nominatim-url", url, "--out", file);
  }

  private void download() throws IOException {
    PoliteClient client = new PoliteClient(notice -> {}, time -> waitsS.add(time.toSeconds()));
    Overpass.download(client, URI.create(url), BOX, false, folder.resolve("map.json"));
  }

  private void queue(int status, String body) {
    answers.add(new Answer(status, body, "0"));
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      String form = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
      String agent = exchange.getRequestHeaders().getFirst("User-Agent");
      requests.add(agent + " " + exchange.getRequestURI() + " " + URLDecoder.decode(form, UTF_8));
      Answer answer = answers.remove();
      exchange.getResponseHeaders().add("Retry-After", answer.retryAfter());
      exchange.sendResponseHeaders(answer.status(), 0);
      exchange.getResponseBody().write(answer.body().getBytes(UTF_8));
    }
  }
}
