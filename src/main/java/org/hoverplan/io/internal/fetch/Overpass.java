package org.hoverplan.io.internal.fetch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoverplan.city.GeoBox;
import org.hoverplan.io.internal.osm.OverpassReader;

/** Downloads the buildings and the ground of an area from an Overpass API server. */
final class Overpass {

  private static final long MOST_BYTES = 2L << 30;

  private static final int HEAD_BYTES = 8192;
  private static final Pattern XML_ROOT = Pattern.compile("<osm(\\s[^>]*)?(?<!/)>");
  private static final Pattern JSON_ELEMENTS = Pattern.compile("(?=\"elements\"\\s*:)");

  private Overpass() {}

  /**
   * Saves the reply with the credit that the server puts in it, notes the area in it, and checks
   * that it is whole. After a failure the caller discards the file.
   *
   * @param xml whether to ask for OSM XML in place of Overpass JSON
   */
  static void download(PoliteClient client, URI endpoint, GeoBox area, boolean xml, Path file)
      throws IOException {
    String form = "data=" + URLEncoder.encode(OverpassQuery.of(area, xml), UTF_8);
    // Opened first, so that a place that cannot be written to costs the server nothing.
    try (OutputStream out = Files.newOutputStream(file)) {
      client.ask(endpoint, form, body -> copy(body, area, out));
    }
    OverpassReply.requireWhole(file);
  }

  /**
   * The head of a reply, one character a byte, with bounds that make the area the map's default.
   */
  private static String withBounds(String head, GeoBox area) {
    boolean json = head.strip().startsWith("{");
    Matcher place = (json ? JSON_ELEMENTS : XML_ROOT).matcher(head);
    if (!place.find()) {
      return head;
    }
    String form =
        json
            ? "\"bounds\":{\"minlat\":%s,\"minlon\":%s,\"maxlat\":%s,\"maxlon\":%s,\"origin\":\"%s\"},\n"
            : "\n<bounds minlat=\"%s\" minlon=\"%s\" maxlat=\"%s\" maxlon=\"%s\" origin=\"%s\"/>";
    List<String> values = new ArrayList<>(OverpassQuery.edges(area));
    values.add(OverpassReader.OWN_BOUNDS);
    return head.substring(0, place.end())
        + form.formatted(values.toArray())
        + head.substring(place.end());
  }

  private static long copy(InputStream body, GeoBox area, OutputStream out) throws IOException {
    out.write(
        withBounds(new String(body.readNBytes(HEAD_BYTES), ISO_8859_1), area).getBytes(ISO_8859_1));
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
