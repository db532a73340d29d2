package org.hoverplan.io.internal.table;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.hoverplan.BadInputException;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.number.TypedAngles;
import org.hoverplan.io.internal.text.Placemark;
import org.hoverplan.io.internal.text.XmlTree;
import org.locationtech.jts.geom.Coordinate;

/** The points of KML and GPX, which are always in WGS 84. */
final class XmlPoints {
  private static final List<String> GPX_POINTS = List.of("wpt", "rtept", "trkpt");

  private XmlPoints() {}

  /** An altitude is a height only where the placemark says that it counts from the ground. */
  static void readKml(Reader text, String name, PointCollector points) throws IOException {
    AtomicInteger placemarks = new AtomicInteger();
    AtomicInteger others = new AtomicInteger();
    Placemark.forEach(
        text,
        name,
        placemark -> {
          int number = placemarks.incrementAndGet();
          List<Placemark.Shape> shapes =
              placemark.shapes().stream().filter(shape -> shape.type().equals("Point")).toList();
          if (shapes.isEmpty()) {
            others.incrementAndGet();
          }
          for (Placemark.Shape shape : shapes) {
            Coordinate point =
                shape.lines().isEmpty()
                    ? new Coordinate(Double.NaN, Double.NaN)
                    : shape.lines().get(0).get(0);
            Map<String, String> cells = new LinkedHashMap<>(placemark.fields());
            cells.putIfAbsent("name", placemark.name());
            if (point.getZ() > 0 && shape.altitudeMode().equals("relativeToGround")) {
              cells.putIfAbsent("height_m", Decimals.exact(point.getZ()));
            } else if (point.getZ() > 0 && shape.altitudeMode().equals("absolute")) {
              cells.putIfAbsent("altitude", Decimals.exact(point.getZ()));
            }
            points.add(located(points.row(cells, name + ", placemark", number), point.x, point.y));
          }
        },
        points::warn);
    if (others.get() > 0) {
      points.warn(
          "%s: passed over %d of %d placemarks, which are no points."
              .formatted(name, others.get(), placemarks.get()));
    }
  }

  /** The waypoints; with none, the points of the routes; with none of those, of the tracks. */
  static void readGpx(Reader text, String name, PointCollector points) throws IOException {
    List<XmlTree> all = new ArrayList<>();
    XmlTree.forEach(text, Set.copyOf(GPX_POINTS), all::add);
    String kind =
        all.stream().map(XmlTree::name).min(Comparator.comparing(GPX_POINTS::indexOf)).orElse("");
    int count = 0;
    for (XmlTree point : all) {
      if (point.name().equals(kind)) {
        Map<String, String> cells = new LinkedHashMap<>();
        point
            .find("extensions")
            .flatMap(more -> more.children().stream())
            .forEach(field -> cells.put(field.name(), field.text()));
        cells.put("name", point.textOf("name"));
        cells.put("elevation", point.textOf("ele"));
        Row row = points.row(cells, name + ", point", ++count);
        points.add(
            located(
                row,
                TypedAngles.degrees(point.attribute("lon"), "EW"),
                TypedAngles.degrees(point.attribute("lat"), "NS")));
      }
    }
    if (count < all.size()) {
      points.warn(
          "%s: passed over %d points of routes or tracks.".formatted(name, all.size() - count));
    }
  }

  private static LocatedRow located(Row row, double lon, double lat) {
    if (!(Math.abs(lon) <= 180 && Math.abs(lat) <= 90)) {
      throw new BadInputException(
          row.place()
              + ": the point needs a longitude from -180 to 180 and a latitude from -90 to 90.");
    }
    return new LocatedRow(row, lon, lat, '.');
  }
}
