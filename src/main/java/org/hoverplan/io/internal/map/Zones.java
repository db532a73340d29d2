package org.hoverplan.io.internal.map;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hoverplan.BadInputException;
import org.hoverplan.city.LocalFrame;
import org.hoverplan.io.MapSink;
import org.hoverplan.io.internal.crs.Crs;
import org.hoverplan.io.internal.footprint.FootprintRings;
import org.hoverplan.io.internal.footprint.Georeferencing;
import org.hoverplan.io.internal.footprint.ModelFaces;
import org.hoverplan.io.internal.source.ReadFailures;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Reads no-fly polygons, in any map format. Unlike a building, a zone is never dropped. */
public final class Zones implements MapSink {
  private final Path file;
  private final List<FootprintRings> outlines = new ArrayList<>();
  private final List<String> warnings;
  private String declaredCrs = "";

  private Zones(Path file, List<String> warnings) {
    this.file = file;
    this.warnings = warnings;
  }

  public static List<Polygon> read(Path file, LocalFrame frame, List<String> warnings) {
    return ReadFailures.withinLimits(
        file.toString(), () -> new Zones(file, warnings).polygons(frame));
  }

  private List<Polygon> polygons(LocalFrame frame) {
    MapLoader.read(file, Optional.empty(), this);
    if (outlines.isEmpty()) {
      throw new BadInputException(file + " has no polygons. Draw each no-fly zone as one.");
    }
    Crs crs = declaredCrs.isEmpty() ? Crs.WGS84 : Crs.named(declaredCrs);
    try {
      Georeferencing.toDegrees(file.toString(), outlines, crs, warnings);
    } catch (BadInputException e) {
      throw new BadInputException(
          file + " is not in its CRS, or names none. Save it in WGS 84.", e);
    }
    List<Polygon> polygons = new ArrayList<>();
    for (int i = 0; i < outlines.size(); i++) {
      Envelope bounds = outlines.get(i).boundsFrom(frame.originLon());
      // The frame cannot hold the far side of the Earth, and no drone will be there.
      if (bounds != null && Math.min(Math.abs(bounds.getMinX()), Math.abs(bounds.getMaxX())) > 60) {
        continue;
      }
      List<Polygon> zone = bounds == null ? List.of() : outlines.get(i).toLocal(frame).polygons();
      if (zone.isEmpty()) {
        drop(String.valueOf(i + 1), "with no area or impossible coordinates");
      }
      polygons.addAll(zone);
    }
    return polygons;
  }

  @Override
  public void crs(String crs) {
    declaredCrs = crs;
  }

  @Override
  public void credit(String credit) {}

  @Override
  public void add(String id, Geometry shape, Map<String, String> attributes) {
    FootprintRings outline = new FootprintRings(shape);
    if (outline.isEmpty()) {
      drop(id, "with no polygon");
    }
    outlines.add(outline);
  }

  @Override
  public void addModel(String id, Geometry faces, double groundZ, Map<String, String> attributes) {
    add(id, ModelFaces.footprint(faces), attributes);
  }

  @Override
  public void drop(String id, String cause) {
    throw new BadInputException(
        "%s: zone %s is a feature %s. Draw each no-fly zone as a polygon."
            .formatted(file, id.isEmpty() ? outlines.size() + 1 : id, cause));
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }
}
