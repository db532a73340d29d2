package org.hoverplan.io.internal.density;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.city.GeoBox;
import org.hoverplan.city.LocalFrame;
import org.hoverplan.city.Rect;
import org.hoverplan.io.MapSink;
import org.hoverplan.io.internal.crs.Crs;
import org.hoverplan.io.internal.feature.Role;
import org.hoverplan.io.internal.feature.VectorFile;
import org.hoverplan.io.internal.footprint.FootprintRings;
import org.hoverplan.io.internal.footprint.Georeferencing;
import org.hoverplan.io.internal.footprint.ModelFaces;
import org.hoverplan.problem.PopulationZone;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Reads polygons with a count of people, in any map format. */
final class CountedPolygons implements MapSink {
  private static final Role PEOPLE =
      Role.oneLayer("people", Role.Shape.POLYGONS, "pop|people|census|density");

  private final Path file;
  private final List<String> warnings;
  private final List<String> ids = new ArrayList<>();
  private final List<FootprintRings> outlines = new ArrayList<>();
  private final List<Map<String, String>> rows = new ArrayList<>();
  private final List<String> withoutPolygon = new ArrayList<>();
  private String declaredCrs = "";

  CountedPolygons(Path file, List<String> warnings) {
    this.file = file;
    this.warnings = warnings;
  }

  /** The polygons of one feature share its people by their areas. */
  List<PopulationZone> read(Optional<String> named, LocalFrame frame, Rect region) {
    VectorFile.feed(file, PEOPLE, this);
    if (outlines.isEmpty()) {
      throw new BadInputException(
          file
              + " has no polygons. Give polygons with a count of people, or a population GeoTIFF.");
    }
    CountField field = CountField.of(file, named, rows);
    if (named.isEmpty() && !field.isPlainlyNamed()) {
      warnings.add(
          "%s: the field %s is read as %s. If it is not, name the right one in density_field."
              .formatted(
                  file,
                  field.name(),
                  field.isPerArea() ? "people for an area" : "the count of people"));
    }
    toDegrees();
    GeoBox box = frame.toGeoBox(region);
    double west = Math.IEEEremainder(box.west() - frame.originLon(), 360);
    Envelope near = new Envelope(west, west + box.widthDeg(), box.south(), box.north());
    List<PopulationZone> zones = new ArrayList<>();
    List<String> uncounted = new ArrayList<>();
    for (int i = 0; i < outlines.size(); i++) {
      Envelope bounds = outlines.get(i).boundsFrom(frame.originLon());
      if (bounds == null) {
        withoutPolygon.add(ids.get(i));
      } else if (near.intersects(bounds)) {
        double count = field.in(rows.get(i));
        if (!(count >= 0)) {
          uncounted.add(ids.get(i));
        } else if (count > 0) {
          List<Polygon> polygons = outlines.get(i).toLocal(frame).polygons();
          double perM2 =
              field.isPerArea()
                  ? count
                  : count / polygons.stream().mapToDouble(Polygon::getArea).sum();
          polygons.forEach(
              polygon -> zones.add(new PopulationZone(polygon, perM2 * polygon.getArea())));
        }
      }
    }
    passOver(withoutPolygon, "no sound polygon");
    passOver(uncounted, "a missing, unreadable or negative " + field.name());
    return zones;
  }

  private void toDegrees() {
    Crs crs = declaredCrs.isEmpty() ? Crs.WGS84 : Crs.named(declaredCrs);
    try {
      Georeferencing.toDegrees(file.toString(), outlines, crs, warnings);
    } catch (BadInputException e) {
      throw new BadInputException(file + " is not in its CRS, or names none. Save it in WGS 84.")
          .onCommandLine("ogr2ogr -t_srs EPSG:4326 can do that.");
    }
  }

  private void passOver(List<String> features, String fault) {
    if (!features.isEmpty()) {
      warnings.add(
          "%s: no users are drawn in %d features with %s (such as %s)."
              .formatted(file, features.size(), fault, features.get(0)));
    }
  }

  @Override
  public void add(String given, Geometry shape, Map<String, String> attributes) {
    String id =
        Stream.of(attributes.getOrDefault("id", ""), given)
            .filter(text -> !text.isBlank())
            .findFirst()
            .orElse("feature-" + (ids.size() + withoutPolygon.size() + 1));
    FootprintRings outline = new FootprintRings(shape);
    if (outline.isEmpty()) {
      withoutPolygon.add(id);
    } else {
      ids.add(id);
      outlines.add(outline);
      rows.add(new LinkedHashMap<>(attributes));
    }
  }

  @Override
  public void addModel(String id, Geometry faces, double groundZ, Map<String, String> attributes) {
    add(id, ModelFaces.footprint(faces), attributes);
  }

  @Override
  public void drop(String id, String cause) {
    withoutPolygon.add(id);
  }

  @Override
  public void crs(String crs) {
    declaredCrs = crs.strip();
  }

  @Override
  public void credit(String credit) {}

  @Override
  public void warn(String message) {
    warnings.add(message);
  }
}
