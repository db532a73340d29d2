package org.hoverplan.io.internal.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** Asks a shared public server one thing at a time, says who is asking, and waits when told to. */
final class PoliteClient {
  private static final String USER_AGENT =
      "Hoverplan/"
          + Objects.requireNonNullElse(
              PoliteClient.class.getPackage().getImplementationVersion(), "dev")
          + " (drone base-station planner; map download)";

  /** Overpass refuses a fourth identical query within its timeout. */
  private static final int ATTEMPTS = 3;

  private static final int ERROR_PAGE_BYTES = 8192;
  private static final int TOO_MANY_REQUESTS = 429;
  private static final long SHORTEST_RATE_WAIT_S = 30;
  private static final long LONGEST_WAIT_S = 600;
  private static final int CONNECT_TIMEOUT_MS = 30_000;
  private static final int READ_TIMEOUT_MS = 240_000;

  private final Consumer<String> notices;
  private final Pause pause;
  private final Proxies proxies;

  /** Waits. Tests pass one that only records the wait. */
  @FunctionalInterface
  interface Pause {
    void of(Duration time) throws InterruptedException;
  }

  /** Reads a successful reply. */
  @FunctionalInterface
  interface Reply<T> {
    T read(InputStream body) throws IOException;
  }

  /** Each wait is announced as a notice. */
  PoliteClient(Consumer<String> notices, Pause pause, Proxies proxies) {
    this.proxies = proxies;
    this.notices = notices;
    this.pause = pause;
  }

  /** Posts the form, or gets the address if there is none. */
  <T> T ask(URI address, @Nullable String form, Reply<T> reply) {
    String server = address.getHost();
    try {
      for (int attempt = 1; ; attempt++) {
        HttpURLConnection connection = send(address, form);
        long waitS;
        try {
          if (connection.getResponseCode() == HttpURLConnection.HTTP_OK) {
            try (InputStream body = connection.getInputStream()) {
              return reply.read(unpacked(body, connection));
            }
          }
          waitS = secondsToWait(connection, server, attempt);
        } finally {
          connection.disconnect();
        }
        pause.of(Duration.ofSeconds(waitS));
      }
    } catch (UnknownHostException e) {
      throw new FetchException(
          "Cannot find "
              + Objects.requireNonNullElse(e.getMessage(), server).replaceFirst(":.*", "")
              + ". Check the network, the address and any proxy.",
          e);
    } catch (IOException e) {
      throw new FetchException(
          "The download from " + server + " failed: " + e.getMessage() + ".", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new FetchException("The download was interrupted.", e);
    }
  }

  private HttpURLConnection send(URI address, @Nullable String form) throws IOException {
    HttpURLConnection connection = proxies.open(address);
    connection.setConnectTimeout(CONNECT_TIMEOUT_MS);
    connection.setReadTimeout(READ_TIMEOUT_MS);
    connection.setInstanceFollowRedirects(false);
    connection.setRequestProperty("User-Agent", USER_AGENT);
    connection.setRequestProperty("Accept", "*/*");
    connection.setRequestProperty("Accept-Encoding", "gzip");
    if (form != null) {
      byte[] bytes = form.getBytes(UTF_8);
      connection.setDoOutput(true);
      // A fixed length also stops the JDK from posting twice unasked.
      connection.setFixedLengthStreamingMode(bytes.length);
      connection.setRequestProperty("Content-Type", "application/x-www-form-urlencoded");
      try (OutputStream out = connection.getOutputStream()) {
        out.write(bytes);
      }
    }
    return connection;
  }

  /** Announces the wait before the next attempt, or gives up. */
  private long secondsToWait(HttpURLConnection connection, String server, int attempt)
      throws IOException {
    int status = connection.getResponseCode();
    String answer = server + " answered HTTP " + status;
    if (status == HttpURLConnection.HTTP_NOT_ACCEPTABLE
        || status == HttpURLConnection.HTTP_FORBIDDEN) {
      throw new FetchException(
          answer
              + ": it refuses this client. Try another server, or cut the city from a regional extract.");
    }
    try (InputStream page = connection.getErrorStream()) {
      if (page != null) {
        OverpassReply.refuseRepeat(
            new String(unpacked(page, connection).readNBytes(ERROR_PAGE_BYTES), UTF_8));
      }
    }
    if (status != TOO_MANY_REQUESTS && (status < 502 || status > 504)) {
      String moved = connection.getHeaderField("Location");
      throw new FetchException(
          answer
              + (moved == null ? ". Check the server's address." : ": it is now " + moved + "."));
    }
    long ownS = attempt * (status == TOO_MANY_REQUESTS ? SHORTEST_RATE_WAIT_S : 5);
    long waitS = Math.max(ownS, retryAfterS(connection));
    if (attempt == ATTEMPTS || waitS > LONGEST_WAIT_S) {
      throw new FetchException(answer + " and stays busy. Try later, or try another server.");
    }
    notices.accept(answer + " (busy). Trying again in " + waitS + " s.");
    return waitS;
  }

  private static InputStream unpacked(InputStream body, HttpURLConnection connection)
      throws IOException {
    return "gzip".equalsIgnoreCase(connection.getContentEncoding())
        ? new GZIPInputStream(body)
        : body;
  }

  /** The header holds seconds or a date. */
  private static long retryAfterS(HttpURLConnection connection) {
    long untilDateMs = connection.getHeaderFieldDate("Retry-After", 0) - System.currentTimeMillis();
    return connection.getHeaderFieldLong("Retry-After", untilDateMs / 1000 + 1);
  }
}
