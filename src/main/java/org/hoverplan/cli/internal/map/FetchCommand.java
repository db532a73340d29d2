package org.hoverplan.cli.internal.map;

import java.net.URI;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.city.GeoBox;
import org.hoverplan.city.LocalFrame;
import org.hoverplan.city.Rect;
import org.hoverplan.cli.internal.Subcommand;
import org.hoverplan.internal.Decimals;
import org.hoverplan.io.internal.OutputFiles;
import org.hoverplan.io.internal.fetch.OsmDownload;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Download the buildings, streets and water of an area from OpenStreetMap.",
    footer = {
      "  hoverplan fetch --around 139.695,35.690 --radius 800 --out shinjuku.json",
      "  hoverplan fetch --place \"Kamppi, Helsinki\" --out kamppi.osm"
    })
public final class FetchCommand extends Subcommand {
  private static final double DEFAULT_RADIUS_M = 500;
  private static final double KM_PER_DEGREE = 111.2;

  /** A place smaller than this is one building or a mere point, not a district. */
  private static final double SMALLEST_PLACE_KM2 = 0.1;

  @Option(names = "--area", paramLabel = "W,S,E,N", description = "A box, in degrees.")
  private @Nullable String area;

  @Option(names = "--around", paramLabel = "LON,LAT", description = "The centre of a square.")
  private @Nullable String around;

  @Option(names = "--place", paramLabel = "NAME", description = "A district, town or address.")
  private @Nullable String place;

  @Option(
      names = "--radius",
      paramLabel = "M",
      description = "Half the side of the square (default: 500, or the bounds of a --place).")
  private @Nullable Double radiusM;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "A .json file for Overpass JSON, or .osm for OSM XML.")
  private Path file = Path.of("");

  @Option(
      names = "--overpass-url",
      paramLabel = "URL",
      defaultValue = "${env:HOVERPLAN_OVERPASS_URL:-" + OsmDownload.PUBLIC_OVERPASS + "}",
      description = "Also HOVERPLAN_OVERPASS_URL (default: ${DEFAULT-VALUE}).")
  private String overpassUrl = "";

  @Option(
      names = "--nominatim-url",
      paramLabel = "URL",
      defaultValue = "${env:HOVERPLAN_NOMINATIM_URL:-" + OsmDownload.PUBLIC_NOMINATIM + "}",
      description = "For --place. Also HOVERPLAN_NOMINATIM_URL (default: ${DEFAULT-VALUE}).")
  private String nominatimUrl = "";

  @Option(
      names = "--max-area",
      paramLabel = "KM2",
      description = "The largest area to ask for (default: 50). Raise it only for your own server.")
  private double maxAreaKm2 = 50;

  @Override
  protected void run() {
    checkFlags();
    boolean xml = wantsXml();
    URI overpass = endpoint("--overpass-url", overpassUrl);
    OutputFiles.requireFolder(file.toAbsolutePath().resolveSibling(""));
    OsmDownload download = new OsmDownload(err()::println);
    GeoBox box = box(download);
    String size = Decimals.places(areaKm2(box), 2) + " km2";
    if (!(areaKm2(box) <= maxAreaKm2)) {
      throw new BadInputException(
          "%s covers %s, and the limit is %s. Take a smaller area%s, or cut the city from a regional extract."
              .formatted(
                  box, size, Decimals.places(maxAreaKm2, 2), area == null ? " with --radius" : ""));
    }
    err().println("Asking " + overpass.getHost() + " for " + box + " (" + size + ").");
    OutputFiles.replace(file, draft -> download.save(overpass, box, xml, draft));
    out().println("Wrote " + file + ". Map data (c) OpenStreetMap contributors, under the ODbL.");
  }

  private void checkFlags() {
    if (Stream.of(area, around, place).filter(Objects::nonNull).count() != 1) {
      throw new BadInputException("Give exactly one of --area, --around and --place.");
    }
    if (radiusM != null && area != null) {
      throw new BadInputException("--radius goes with --around or --place, not with --area.");
    }
    if (radiusM != null && !(radiusM >= 10 && radiusM <= 100_000)) {
      throw new BadInputException("--radius takes 10 to 100000 metres, not " + radiusM + ".");
    }
    if (place == null && spec.commandLine().getParseResult().hasMatchedOption("--nominatim-url")) {
      warn("--nominatim-url has no effect without --place.");
    }
  }

  private boolean wantsXml() {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (!name.matches(".*\\.(json|osm|xml)")) {
      throw new BadInputException(
          "--out " + file + ": an extract is Overpass JSON or OSM XML. End it in .json or .osm.");
    }
    return !name.endsWith(".json");
  }

  private GeoBox box(OsmDownload download) {
    if (area != null) {
      return GeoBox.parse(area);
    }
    if (around != null) {
      return square(LonLatFlag.frame("--around", around));
    }
    OsmDownload.Place found =
        download.findPlace(
            endpoint("--nominatim-url", nominatimUrl), Objects.requireNonNull(place));
    err().println("Found " + found.name() + ".");
    return found
        .bounds()
        .filter(bounds -> radiusM == null && areaKm2(bounds) >= SMALLEST_PLACE_KM2)
        .orElseGet(() -> square(LocalFrame.centredOn(found.lon(), found.lat())));
  }

  private GeoBox square(LocalFrame frame) {
    double sideM = 2 * (radiusM == null ? DEFAULT_RADIUS_M : radiusM);
    return frame.toGeoBox(Rect.centred(0, 0, sideM, sideM));
  }

  private static double areaKm2(GeoBox box) {
    double shrink = Math.cos(Math.toRadians((box.south() + box.north()) / 2));
    return box.widthDeg() * shrink * (box.north() - box.south()) * KM_PER_DEGREE * KM_PER_DEGREE;
  }

  private static URI endpoint(String flag, String text) {
    String refusal = flag + " '" + text + "' is not a full http:// or https:// address.";
    try {
      URI address = URI.create(text);
      if (address.getHost() == null || !text.matches("(?i)https?://.*")) {
        throw new BadInputException(refusal);
      }
      return address;
    } catch (IllegalArgumentException e) {
      throw new BadInputException(refusal, e);
    }
  }
}
