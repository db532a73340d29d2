package org.hoverplan.io.internal.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.hoverplan.BadInputException;
import org.hoverplan.city.GeoBox;

/** Finds a place by name, with one request to a Nominatim search endpoint. */
final class Nominatim {

  private static final int MOST_BYTES = 1 << 20;

  private Nominatim() {}

  static OsmDownload.Place find(PoliteClient client, URI endpoint, String name) {
    String query = "format=jsonv2&limit=1&q=" + URLEncoder.encode(name, UTF_8);
    URI address = URI.create(endpoint + (endpoint.getQuery() == null ? "?" : "&") + query);
    JsonNode matches = client.ask(address, null, Nominatim::parse);
    if (matches.isArray() && matches.isEmpty()) {
      throw new BadInputException(
              "No place called '" + name + "' was found. Add its city or country.")
          .onCommandLine("Or give its centre with --around.");
    }
    JsonNode best = matches.path(0);
    double lon = best.path("lon").asDouble(Double.NaN);
    double lat = best.path("lat").asDouble(Double.NaN);
    double south = best.at("/boundingbox/0").asDouble(Double.NaN);
    double north = best.at("/boundingbox/1").asDouble(Double.NaN);
    double west = best.at("/boundingbox/2").asDouble(Double.NaN);
    double east = best.at("/boundingbox/3").asDouble(Double.NaN);
    if (!DoubleStream.of(lon, lat, south, north, west, east).allMatch(Double::isFinite)) {
      throw notAPlace();
    }
    String fullName = best.path("display_name").asText(name).replaceAll("\\p{Cc}", " ");
    // For a node, or a postcode with no outline, Nominatim makes a box up from the place's rank.
    String element = best.path("osm_type").asText();
    boolean invented =
        element.equals("node")
            || (element.isEmpty() && best.path("type").asText().equals("postcode"));
    return new OsmDownload.Place(
        fullName,
        lon,
        lat,
        invented ? Optional.empty() : Optional.of(new GeoBox(west, south, east, north)));
  }

  private static JsonNode parse(InputStream body) throws IOException {
    try {
      return new ObjectMapper().readTree(body.readNBytes(MOST_BYTES));
    } catch (JsonProcessingException e) {
      throw notAPlace();
    }
  }

  private static FetchException notAPlace() {
    return new FetchException("The place search sent no list of places. Check its address.");
  }
}
