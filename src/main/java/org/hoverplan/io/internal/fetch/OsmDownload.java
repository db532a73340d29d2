package org.hoverplan.io.internal.fetch;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.hoverplan.city.GeoBox;
import org.hoverplan.internal.Door;

/**
 * Finds places and downloads their maps, from servers of OpenStreetMap data. A fault of a server or
 * the network is a runtime exception.
 */
@Door
public final class OsmDownload {
  public static final String PUBLIC_OVERPASS = "https://overpass-api.de/api/interpreter";
  public static final String PUBLIC_NOMINATIM = "https://nominatim.openstreetmap.org/search";

  private final PoliteClient client;

  /**
   * A place's full name and its centre in degrees. It has bounds if it is mapped as more than a
   * point.
   */
  @Door
  public record Place(String name, double lon, double lat, Optional<GeoBox> bounds) {}

  /** Each wait for a busy server is announced as a notice. */
  public OsmDownload(Consumer<String> notices) {
    client =
        new PoliteClient(
            notices, time -> Thread.sleep(time.toMillis()), new Proxies(System.getenv()));
  }

  /** The best match for the name. */
  public Place findPlace(URI nominatim, String name) {
    return Nominatim.find(client, nominatim, name);
  }

  /**
   * Saves the map of the area as OSM XML or Overpass JSON. After a failure the caller discards the
   * file.
   */
  public void save(URI overpass, GeoBox area, boolean xml, Path file) throws IOException {
    Overpass.download(client, overpass, area, xml, file);
  }
}
