package org.hoverplan.io.internal.zone;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hoverplan.BadInputException;
import org.hoverplan.io.MapSink;
import org.hoverplan.io.internal.feature.Role;
import org.hoverplan.io.internal.feature.VectorFile;
import org.hoverplan.io.internal.footprint.ModelFaces;
import org.hoverplan.io.internal.source.ReadFailures;
import org.hoverplan.io.internal.source.SourceFile;
import org.hoverplan.io.internal.source.SourceFiles;
import org.hoverplan.io.internal.text.Placemark;
import org.hoverplan.io.internal.text.TextFiles;
import org.locationtech.jts.geom.Geometry;

/** Gathers the zones of a file in any format, in the file's own coordinates. */
final class ZoneCollector implements MapSink {
  private final Path file;
  private final List<String> warnings;
  private final List<PublishedZone> zones = new ArrayList<>();
  private String declaredCrs = "";
  private int features;
  private int withoutShape;

  ZoneCollector(Path file, List<String> warnings) {
    this.file = file;
    this.warnings = warnings;
  }

  /** Every JSON and KML in the file or its archive; with none, whatever a map reader finds. */
  List<PublishedZone> read() {
    boolean found = false;
    try (SourceFiles sources = new SourceFiles(file)) {
      for (SourceFile source : sources.open()) {
        boolean json = JsonZones.accepts(source.head());
        if (json || Placemark.isKml(source.head())) {
          found = true;
          read(source, json);
        }
      }
    } catch (FileSystemException e) {
      throw TextFiles.cannotRead(file.toString(), e);
    } catch (IOException e) {
      throw ReadFailures.damaged(file.toString(), e);
    }
    if (!found) {
      VectorFile.feed(file, Role.everyLayer("no-fly zones", Role.Shape.POLYGONS), this);
    }
    if (zones.isEmpty()) {
      throw new BadInputException(
          file + " has no polygons or circles. Draw each no-fly zone as one.");
    }
    if (withoutShape > 0) {
      warn(
          "%s: %d of %d features have no outline, so no drone is kept out of them."
              .formatted(file, withoutShape, features));
    }
    return zones;
  }

  private void read(SourceFile source, boolean json) throws IOException {
    try (Reader text = source.text()) {
      if (json) {
        JsonZones.read(text, this);
      } else {
        Placemark.forEach(text, source.name(), this::add, this::warn);
      }
    }
  }

  /**
   * KML's altitudes say where to draw a shape, not where a rule ends, so only fields set limits.
   */
  private void add(Placemark placemark) {
    ZoneFields fields = ZoneFields.of(placemark.fields());
    fields.add("name", placemark.name());
    List<PublishedZone> volumes = new ArrayList<>();
    for (Placemark.Shape shape : placemark.shapes()) {
      Geometry geometry =
          shape.type().equals("LineString") && !shape.lines().isEmpty()
              ? PublishedZone.line(shape.lines().get(0))
              : PublishedZone.polygon(shape.lines());
      PublishedZone volume = PublishedZone.of("", fields, geometry, fields.radiusM());
      if (volume.hasArea() || !shape.type().equals("Point")) { // A bare point is a label.
        volumes.add(volume);
      }
    }
    addFeature(volumes);
  }

  /** The volumes of one feature. Those with no id take the feature's number. */
  void addFeature(List<PublishedZone> volumes) {
    features++;
    withoutShape += volumes.isEmpty() ? 1 : 0;
    for (PublishedZone zone : PublishedZone.withoutLabels(volumes)) {
      String id = zone.id().isEmpty() ? String.valueOf(features) : zone.id();
      zones.add(new PublishedZone(id, zone.name(), zone.shape(), zone.radiusM(), zone.rule()));
    }
  }

  Path file() {
    return file;
  }

  String declaredCrs() {
    return declaredCrs;
  }

  @Override
  public void crs(String crs) {
    declaredCrs = crs;
  }

  @Override
  public void credit(String credit) {}

  @Override
  public void add(String id, Geometry shape, Map<String, String> attributes) {
    ZoneFields fields = ZoneFields.of(attributes);
    addFeature(List.of(PublishedZone.of(id, fields, shape, fields.radiusM())));
  }

  @Override
  public void addModel(String id, Geometry faces, double groundZ, Map<String, String> attributes) {
    add(id, ModelFaces.footprint(faces), attributes);
  }

  /** Unlike a building, a zone that cannot be read is never dropped. */
  @Override
  public void drop(String id, String cause) {
    throw new BadInputException(
        "%s: zone %s is a feature %s. Draw each no-fly zone as a polygon, or as a point with a radius."
            .formatted(file, id.isEmpty() ? features + 1 : id, cause));
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }
}
