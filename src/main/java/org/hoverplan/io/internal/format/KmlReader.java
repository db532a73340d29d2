package org.hoverplan.io.internal.format;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hoverplan.io.MapFile;
import org.hoverplan.io.MapSink;
import org.hoverplan.io.internal.BuiltInReader;
import org.hoverplan.io.internal.footprint.PolygonAssembler;
import org.hoverplan.io.internal.text.Placemark;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;

/**
 * KML's placemarks as features. Their attributes are their fields, "name", and "altitudeMode" where
 * the placemark says what its z counts from.
 */
public final class KmlReader extends BuiltInReader {
  public KmlReader() {
    super("kml", "KML and KMZ.");
  }

  @Override
  public boolean accepts(MapFile file) {
    return Placemark.isKml(file.head());
  }

  @Override
  public void read(MapFile file, MapSink sink) throws IOException {
    sink.crs("EPSG:4326");
    try (Reader text = file.text()) {
      Placemark.forEach(text, file.name(), placemark -> add(placemark, sink), sink::warn);
    }
  }

  private static void add(Placemark placemark, MapSink sink) {
    Map<String, String> attributes = new LinkedHashMap<>(placemark.fields());
    attributes.putIfAbsent("name", placemark.name());
    placemark.shapes().stream()
        .map(Placemark.Shape::altitudeMode)
        .filter(mode -> !mode.isEmpty())
        .forEach(mode -> attributes.putIfAbsent("altitudeMode", mode));
    sink.add(
        "",
        PolygonAssembler.collection(placemark.shapes().stream().map(KmlReader::geometry).toList()),
        attributes);
  }

  private static Geometry geometry(Placemark.Shape shape) {
    boolean isArea = shape.type().equals("Polygon") || shape.type().equals("LinearRing");
    PolygonAssembler points = new PolygonAssembler();
    List<LinearRing> rings = new ArrayList<>();
    for (List<Coordinate> line : shape.lines()) {
      line.forEach(point -> points.add(point.x, point.y, point.getZ()));
      if (isArea) {
        rings.add(points.close());
      }
    }
    return isArea
        ? PolygonAssembler.polygon(rings)
        : shape.type().equals("Point") ? points.endPoints() : points.endLine();
  }
}
