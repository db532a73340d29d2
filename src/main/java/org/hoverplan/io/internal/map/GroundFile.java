package org.hoverplan.io.internal.map;

import org.hoverplan.io.internal.building.MapRules;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.city.City;
import org.hoverplan.city.Ground;
import org.hoverplan.city.Surface;
import org.hoverplan.io.MapSink;
import org.hoverplan.io.internal.building.Attributes;
import org.hoverplan.io.internal.crs.Crs;
import org.hoverplan.io.internal.feature.Role;
import org.hoverplan.io.internal.feature.VectorFile;
import org.hoverplan.io.internal.format.ReadingScope;
import org.hoverplan.io.internal.ground.GroundFeatures;
import org.hoverplan.io.internal.ground.GroundKind;
import org.hoverplan.io.internal.ground.GroundSink;
import org.hoverplan.io.internal.ground.GroundTags;
import org.hoverplan.io.internal.source.ReadFailures;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Reads ground layers from a file of their own, in any map format, and adds them to a city. */
final class GroundFile implements MapSink, GroundSink, ReadingScope {
  private static final Role GROUND =
      Role.oneLayer("ground", Role.Shape.POLYGONS, "ground|water|hydro|lake|river");

  /**
   * Of a larger extract, only the nodes near the city are kept. A smaller one keeps every shore
   * whole.
   */
  private static final long LARGEST_UNCUT_BYTES = 50L << 20;

  private final City city;
  private final Path file;
  private final List<String> warnings;
  private final GroundFeatures known = new GroundFeatures();

  /**
   * The polygons with no attribute that names their kind. They are water if the file has nothing
   * else.
   */
  private final GroundFeatures unnamed = new GroundFeatures();

  private final CountsByCause passedOver = new CountsByCause();
  private String declaredCrs = "";
  private String credit = "";
  private long seen;

  private GroundFile(City city, Path file, List<String> warnings) {
    this.city = city;
    this.file = file;
    this.warnings = warnings;
  }

  /** The file's areas join the city's own, and its streets, if it has any, replace the city's. */
  static City addTo(City city, Path file, MapRules rules, List<String> warnings) {
    return ReadFailures.withinLimits(
        file.toString(), () -> new GroundFile(city, file, warnings).read(rules));
  }

  private City read(MapRules rules) {
    VectorFile.feed(file, GROUND, this);
    Ground added =
        features()
            .around(
                city,
                declaredCrs.isEmpty() ? Crs.WGS84 : Crs.named(declaredCrs), rules,
                file.toString(),
                warnings);
    if (added.isEmpty()) {
      throw new BadInputException(
          "%s has no ground near the map, which spans %s. Check that it is of this city, and names its CRS or is in WGS 84."
              .formatted(file, city.frame().toGeoBox(city.area())));
    }
    Map<Surface, List<Polygon>> areas = new EnumMap<>(Surface.class);
    for (Surface surface : Surface.values()) {
      areas.put(
          surface,
          Stream.of(city.ground(), added)
              .flatMap(ground -> ground.areas(surface).stream())
              .toList());
    }
    City grounded =
        city.withGround(
            Ground.of(areas, (added.streets().isEmpty() ? city.ground() : added).streets()));
    return city.credit().contains(credit)
        ? grounded
        : grounded.withCredit(
            city.credit().isEmpty() ? "Ground " + credit : city.credit() + "; ground " + credit);
  }

  private GroundFeatures features() {
    if (!known.isEmpty()) {
      if (!passedOver.isEmpty()) {
        warnings.add(file + ": passed over " + passedOver + ".");
      }
      return known;
    }
    if (unnamed.isEmpty()) {
      throw new BadInputException(
          file
              + " has no water, streets or open spaces. Give an OpenStreetMap extract, or polygons with a field 'ground' that says water, park, square, pier or bridge.");
    }
    warnings.add(
        file
            + " does not say what its polygons are, so all are taken as water. A field 'ground' can say water, park, square, pier or bridge.");
    return unnamed;
  }

  @Override
  public Optional<Envelope> window() {
    Envelope degrees = GroundFeatures.degreesKeptAround(city);
    boolean cut =
        file.toFile().length() > LARGEST_UNCUT_BYTES
            && declaredCrs.equals("EPSG:4326")
            && degrees.getMaxX() <= 180;
    return cut ? Optional.of(degrees) : Optional.empty();
  }

  @Override
  public void addGround(String id, Geometry shape, GroundKind kind) {
    known.add(id, shape, kind);
  }

  @Override
  public void add(String given, Geometry shape, Map<String, String> attributes) {
    seen++;
    String id = given.isEmpty() ? "feature-" + seen : given;
    Attributes tags =
        new Attributes(
            attributes, name -> name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", ""));
    if (!tags.affirms("building")
        && !tags.affirms("buildingpart")
        && !known.addTagged(id, shape, tags, GroundTags::ofNamed)) {
      passedOver.add(id, "features of no known kind");
      if (shape.getDimension() == 2 && !tags.has("height", "measuredheight")) {
        unnamed.add(id, shape, new GroundKind.Patch(Surface.WATER));
      }
    }
  }

  @Override
  public void addModel(String id, Geometry faces, double groundZ, Map<String, String> attributes) {}

  /** Broken buildings do not matter here, since only the ground is read. */
  @Override
  public void drop(String id, String cause) {
    if (!id.startsWith("way/") && !id.startsWith("relation/")) {
      passedOver.add(id, "features " + cause);
    }
  }

  @Override
  public void crs(String crs) {
    declaredCrs = crs.strip();
  }

  @Override
  public void credit(String credit) {
    this.credit = credit;
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }
}
