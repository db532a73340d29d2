package org.hoverplan.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Headless Chromium, driven by WebDriver through a chromedriver of its own, on loopback. */
public final class Browser implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Pattern STARTED = Pattern.compile("successfully on port (\\d+)");

  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private final Process driver;
  private String address = "";

  /** The test is skipped unless chromium and chromedriver are on the PATH. */
  public Browser() throws IOException {
    String chromium = onPath("chromium");
    driver =
        new ProcessBuilder(onPath("chromedriver"), "--port=0").redirectErrorStream(true).start();
    List<String> flags =
        new ArrayList<>(
            List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND"));
    if (System.getProperty("user.name").equals("root")) {
      flags.add("--no-sandbox");
    }
    Map<String, Object> wanted =
        Map.of(
            "goog:chromeOptions", Map.of("binary", chromium, "args", flags),
            "goog:loggingPrefs", Map.of("browser", "WARNING"));
    try {
      address = "http://127.0.0.1:" + port() + "/session";
      address +=
          "/"
              + post("", Map.of("capabilities", Map.of("alwaysMatch", wanted)))
                  .path("sessionId")
                  .asText();
    } catch (IOException | RuntimeException e) {
      driver.destroy();
      throw e;
    }
  }

  /** Opens the file on a screen of this size. One that is under 600 wide is a phone's. */
  public void open(Path page, int width, int height) {
    devTools("Emulation.setEmulatedMedia", Map.of("media", "screen"));
    devTools(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", width < 600));
    post("/url", Map.of("url", page.toUri().toString()));
  }

  /** Lays the open page out as for paper. */
  public void showAsPrinted() {
    devTools("Emulation.setEmulatedMedia", Map.of("media", "print"));
  }

  /** The value of a JavaScript expression. */
  public JsonNode eval(String expression) {
    return post("/execute/sync", Map.of("script", "return " + expression, "args", List.of()));
  }

  /** What a reader sees in the first element that the CSS selector finds. */
  public String text(String selector) {
    return eval("document.querySelector(`" + selector + "`).innerText").asText();
  }

  public void click(String selector) {
    JsonNode element = post("/element", Map.of("using", "css selector", "value", selector));
    post("/element/" + element.elements().next().asText() + "/click", Map.of());
  }

  /** What the console has warned of since this was last asked, such as a failed script or load. */
  public List<String> complaints() {
    return post("/se/log", Map.of("type", "browser")).findValuesAsText("message");
  }

  /** A command of the Chrome DevTools Protocol, such as Input.dispatchTouchEvent. */
  public JsonNode devTools(String command, Map<String, ?> parameters) {
    return post("/goog/cdp/execute", Map.of("cmd", command, "params", parameters));
  }

  @Override
  public void close() {
    try {
      send("", HttpRequest.newBuilder().DELETE());
    } finally {
      driver.destroy();
    }
  }

  private String port() throws IOException {
    BufferedReader lines = driver.inputReader(UTF_8);
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      Matcher started = STARTED.matcher(line);
      if (started.find()) {
        return started.group(1);
      }
    }
    throw new IOException("chromedriver did not start");
  }

  private JsonNode post(String path, Map<String, ?> body) {
    String json = JSON.valueToTree(body).toString();
    return send(path, HttpRequest.newBuilder().POST(HttpRequest.BodyPublishers.ofString(json)));
  }

  private JsonNode send(String path, HttpRequest.Builder request) {
    try {
      HttpResponse<String> response =
          http.send(
              request.uri(URI.create(address + path)).timeout(Duration.ofMinutes(2)).build(),
              HttpResponse.BodyHandlers.ofString());
      if (response.statusCode() != 200) {
        throw new IllegalStateException(path + ": " + response.body());
      }
      return JSON.readTree(response.body()).path("value");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  private static String onPath(String program) {
    Optional<Path> found =
        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
            .map(folder -> Path.of(folder, program))
            .filter(Files::isExecutable)
            .findFirst();
    Requires.that(found.isPresent(), program + " is not on the PATH");
    return found.orElseThrow().toString();
  }
}
