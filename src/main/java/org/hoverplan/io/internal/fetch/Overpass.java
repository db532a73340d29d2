package org.hoverplan.io.internal.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.hoverplan.city.GeoBox;
import org.hoverplan.internal.Decimals;

/** Downloads the buildings of an area from an Overpass API server. */
public final class Overpass {
  public static final String PUBLIC_ENDPOINT = "https://overpass-api.de/api/interpreter";

  private static final long MOST_BYTES = 2L << 30;

  private Overpass() {}

  /**
   * Saves the reply as it came, with the credit that the server puts in it, and checks that it is
   * whole. After a failure the caller discards the file.
   *
   * @param xml whether to ask for OSM XML in place of Overpass JSON
   */
  public static void download(
      PoliteClient client, URI endpoint, GeoBox area, boolean xml, Path file) throws IOException {
    String form = "data=" + URLEncoder.encode(query(area, xml), UTF_8);
    // Opened first, so that a place that cannot be written to costs the server nothing.
    try (OutputStream out = Files.newOutputStream(file)) {
      client.ask(endpoint, form, body -> copy(body, out));
    }
    OverpassReply.requireWhole(file);
  }

  /** Buildings and their parts, then the ways and nodes that they are made of. */
  static String query(GeoBox area, boolean xml) {
    List<GeoBox> boxes =
        area.west() <= area.east()
            ? List.of(area)
            : List.of(
                new GeoBox(area.west(), area.south(), 180, area.north()),
                new GeoBox(-180, area.south(), area.east(), area.north()));
    StringBuilder query = new StringBuilder("[out:" + (xml ? "xml" : "json") + "][timeout:180];(");
    for (GeoBox box : boxes) {
      String bounds =
          DoubleStream.of(box.south(), box.west(), box.north(), box.east())
              .mapToObj(degrees -> Decimals.places(degrees, 7))
              .collect(Collectors.joining(",", "(", ");"));
      for (String element : List.of("way", "relation")) {
        query.append(element).append("[\"building\"]").append(bounds);
        query.append(element).append("[\"building:part\"]").append(bounds);
      }
    }
    return query.append(");(._;>;);out body;").toString();
  }

  private static long copy(InputStream body, OutputStream out) throws IOException {
    byte[] chunk = new byte[1 << 16];
    long total = 0;
    for (int count = body.read(chunk); count >= 0; count = body.read(chunk)) {
      total += count;
      if (total > MOST_BYTES) {
        throw new FetchException("The reply is over 2 GB. Ask for a smaller area.");
      }
      out.write(chunk, 0, count);
    }
    return total;
  }
}
