package org.hoverplan.io.internal.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Opens connections through the proxy that the environment names in HTTPS_PROXY, HTTP_PROXY or
 * ALL_PROXY, unless NO_PROXY exempts the server. With none named, Java's own settings and then the
 * system's apply.
 */
record Proxies(Map<String, String> environment) {
  private static final Pattern THIS_MACHINE = Pattern.compile("localhost|127\\.[\\d.]+|\\[::1]");

  HttpURLConnection open(URI address) throws IOException {
    String host = address.getHost().toLowerCase(Locale.ROOT);
    boolean secure = address.getScheme().equalsIgnoreCase("https");
    String named =
        variable(secure ? "https_proxy" : "http_proxy").or(() -> variable("all_proxy")).orElse("");
    if (isExempt(host) || (!secure && !named.isEmpty() && THIS_MACHINE.matcher(host).matches())) {
      return (HttpURLConnection) address.toURL().openConnection(Proxy.NO_PROXY);
    }
    if (named.isEmpty()) {
      System.getProperties().putIfAbsent("java.net.useSystemProxies", "true");
      return (HttpURLConnection) address.toURL().openConnection();
    }
    URI proxy = parse(named);
    boolean socks = proxy.getScheme().startsWith("socks");
    int port = proxy.getPort() >= 0 ? proxy.getPort() : socks ? 1080 : 80;
    if (proxy.getUserInfo() != null) {
      // Java otherwise withholds the password that the user gave for this proxy.
      System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
    }
    HttpURLConnection connection =
        (HttpURLConnection)
            address
                .toURL()
                .openConnection(
                    new Proxy(
                        socks ? Proxy.Type.SOCKS : Proxy.Type.HTTP,
                        new InetSocketAddress(proxy.getHost(), port)));
    if (proxy.getUserInfo() != null && !socks) {
      signIn(connection, proxy.getUserInfo(), secure);
    }
    return connection;
  }

  /**
   * A tunnel is signed in to when the proxy asks. A plain request cannot be sent twice, so it
   * carries the password.
   */
  private static void signIn(HttpURLConnection connection, String userInfo, boolean tunnel) {
    String[] parts = userInfo.split(":", 2);
    if (!tunnel) {
      connection.setRequestProperty(
          "Proxy-Authorization",
          "Basic " + Base64.getEncoder().encodeToString(userInfo.getBytes(UTF_8)));
      return;
    }
    connection.setAuthenticator(
        new Authenticator() {
          @Override
          protected @Nullable PasswordAuthentication getPasswordAuthentication() {
            return getRequestorType() == RequestorType.PROXY
                ? new PasswordAuthentication(
                    parts[0], (parts.length > 1 ? parts[1] : "").toCharArray())
                : null;
          }
        });
  }

  boolean isExempt(String host) {
    return Stream.of(variable("no_proxy").orElse("").toLowerCase(Locale.ROOT).split("[,\\s]+"))
        .map(entry -> entry.replaceFirst("^\\*?\\.", "").replaceFirst("(?<!:):\\d+$", ""))
        .anyMatch(
            domain -> domain.equals("*") || host.equals(domain) || host.endsWith("." + domain));
  }

  private Optional<String> variable(String name) {
    return Stream.of(name, name.toUpperCase(Locale.ROOT))
        .map(key -> environment.getOrDefault(key, "").strip())
        .filter(value -> !value.isEmpty())
        .findFirst();
  }

  /** The message leaves the text out, since it may hold a password. */
  private static URI parse(String text) {
    String refusal =
        "The proxy in HTTPS_PROXY, HTTP_PROXY or ALL_PROXY is not an address such as http://proxy.example:3128.";
    URI proxy;
    try {
      proxy = URI.create(text.contains("://") ? text : "http://" + text);
    } catch (IllegalArgumentException malformed) {
      throw new BadInputException(refusal);
    }
    if (proxy.getHost() == null || proxy.getPort() > 65_535) {
      throw new BadInputException(refusal);
    }
    return proxy;
  }
}
