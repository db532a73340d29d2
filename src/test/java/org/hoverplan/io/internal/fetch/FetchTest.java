package org.hoverplan.io.internal.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.city.GeoBox;
import org.hoverplan.cli.Run;
import org.hoverplan.io.Maps;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every request goes to a loopback server that plays back the queued answers. */
class FetchTest {
  private static final String MAP =
      """
      {"elements":[{"type":"way","id":1,"tags":{"building":"yes"},"geometry":[{"lon":10,"lat":50},
      {"lon":10.0002,"lat":50},{"lon":10,"lat":50.0002},{"lon":10,"lat":50}]}]}""";
  private static final String XML_MAP =
      """
      <?xml version="1.0"?><osm version="0.6"><node id="1" lon="10" lat="50"/><node id="2" lon="10.0002" lat="50"/>
      <node id="3" lon="10" lat="50.0002"/><way id="1"><nd ref="1"/><nd ref="2"/><nd ref="3"/><nd ref="1"/>
      <tag k="building" v="yes"/></way></osm>""";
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
    assertThat(requests).allMatch(request -> request.startsWith("Hoverplan/"));
    assertThat(requests.get(0)).contains("q=K%C3%B6ln+%26+co");
    assertThat(requests.get(1))
        .contains(
            "relation[\"building:part\"](49.9977518,9.9965021,50.0122482,10.0234979)",
            "way[\"highway\"](",
            "coastline",
            "way(r.water)(");
  }

  @ParameterizedTest
  @ValueSource(strings = {"map.json", "map.osm"})
  void theBoxThatWasAskedForIsTheAreaOfTheMapAndOfItsConversion(String name) {
    queue(200, name.endsWith("json") ? MAP : XML_MAP);
    Path converted = folder.resolve("map.geojson");
    Run.of(
        "fetch",
        "--around=10,50",
        "--radius=150",
        "--overpass-url",
        url,
        "--out",
        folder.resolve(name));
    Run.of("convert", folder.resolve(name), "--out", converted);
    for (Path map : List.of(folder.resolve(name), converted)) {
      assertThat(Maps.read(map).area().width()).isCloseTo(300, within(0.1));
      assertThat(Maps.read(map).area().depth()).isCloseTo(300, within(0.1));
    }
  }

  @Test
  void aPlaceThatIsANodeGetsTheSquare() {
    queue(
        200,
        "[{\"osm_type\":\"node\",\"lon\":\"10\",\"lat\":\"50\",\"boundingbox\":[\"49.96\",\"50.04\",\"9.96\",\"10.04\"]}]");
    queue(200, MAP);
    assertThat(fetch("--place=Town").exitCode()).isZero();
    assertThat(Maps.read(folder.resolve("map.json")).area().width()).isCloseTo(1000, within(1.0));
  }

  @Test
  void noProxyExemptsWholeDomains() {
    Proxies proxies = new Proxies(Map.of("NO_PROXY", ".example.org, maps.test:8080"));
    assertThat(
            Stream.of("example.org", "a.example.org", "maps.test", "badexample.org")
                .map(proxies::isExempt))
        .containsExactly(true, true, true, false);
  }

  @Test
  void theEnvironmentsProxyIsUsed() throws Exception {
    URI secure = URI.create(url.replace("http:", "https:"));
    try (ServerSocket proxy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String address = "127.0.0.1:" + proxy.getLocalPort();
      CompletableFuture<String> asked = CompletableFuture.supplyAsync(() -> refuseTunnel(proxy));
      assertThatThrownBy(() -> download(secure, Map.of("HTTPS_PROXY", address)))
          .hasMessageContaining("proxy");
      assertThat(asked.get()).startsWith("CONNECT " + secure.getAuthority());
    }
    assertThatThrownBy(() -> download(secure, Map.of("HTTPS_PROXY", "http://me:secret@")))
        .isInstanceOf(BadInputException.class)
        .hasMessageNotContaining("secret");
  }

  private static String refuseTunnel(ServerSocket proxy) {
    try (Socket client = proxy.accept()) {
      List<String> request =
          new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8))
              .lines()
              .takeWhile(line -> !line.isEmpty())
              .toList();
      client
          .getOutputStream()
          .write("HTTP/1.1 403 Forbidden\r\nContent-Length: 0\r\n\r\n".getBytes(UTF_8));
      return request.get(0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void aBusyServerIsGivenTime() throws IOException {
    answers.add(new Answer(429, "busy", "1"));
    answers.add(new Answer(504, "busy", "200"));
    queue(200, MAP);
    download();
    assertThat(waitsS).containsExactly(30L, 200L);
    assertThat(folder.resolve("map.json")).content().endsWith(MAP.substring(1));
  }

  @Test
  void retriesEnd() {
    for (int i = 0; i < 9; i++) {
      queue(504, "busy");
    }
    assertThatThrownBy(this::download).hasMessageContaining("stays busy");
    assertThat(requests).hasSize(3);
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
        "200|{\"elements\":[{\"tags\":{\"highway\":\"path\"}}]}|2|no buildings",
        "200|<html>runtime error: request_read_and_idx::duplicate_query</html>|1|is busy",
        "400|<html>runtime error: request_read_and_idx::duplicate_query</html>|1|is busy",
        "406|no|1|HTTP 406: it refuses this client"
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
    assertThat(OverpassQuery.of(new GeoBox(179.99, -17, -179.99, -16.99), true))
        .contains(
            "[out:xml]",
            "(-17.0022482,179.9876491,-16.9877518,180)",
            "(-17.0022482,-180,-16.9877518,-179.9876491)");
  }

  private Run fetch(String where) {
    Path file = folder.resolve("map.json");
    return Run.of("fetch", where, "--overpass-url", url, "--nominatim-url", url, "--out", file);
  }

  private void download() throws IOException {
    download(URI.create(url), Map.of());
  }

  private void download(URI endpoint, Map<String, String> environment) throws IOException {
    PoliteClient client =
        new PoliteClient(
            notice -> {}, time -> waitsS.add(time.toSeconds()), new Proxies(environment));
    Overpass.download(client, endpoint, BOX, false, folder.resolve("map.json"));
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
