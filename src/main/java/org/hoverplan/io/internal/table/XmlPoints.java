package org.hoverplan.io.internal.table;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.number.NumberColumn;
import org.hoverplan.internal.number.TypedAngles;
import org.hoverplan.io.internal.text.Placemark;
import org.hoverplan.io.internal.text.XmlTree;
import org.locationtech.jts.geom.Coordinate;

/** The points or the tracks of KML and GPX, which are always in WGS 84. */
final class XmlPoints {
  private static final List<String> GPX_POINTS = List.of("wpt", "rtept", "trkpt");

  private final String name;
  private final PointCollector points;
  private final boolean readsTracks;
  private final Set<String> trackNames = new HashSet<>();

  XmlPoints(String name, PointCollector points, boolean readsTracks) {
    this.name = name;
    this.points = points;
    this.readsTracks = readsTracks;
  }

  /** Tracks are the gx:Track elements or, with none, the points that have a time. */
  void readKml(Reader text) throws IOException {
    List<Placemark> all = new ArrayList<>();
    Placemark.forEach(text, name, all::add, points::warn);
    boolean hasTracks = readsTracks && all.stream().anyMatch(each -> !each.track().isEmpty());
    boolean hasTimes = readsTracks && all.stream().anyMatch(each -> !each.time().isEmpty());
    int others = 0;
    for (int number = 1; number <= all.size(); number++) {
      Placemark placemark = all.get(number - 1);
      List<Placemark.Fix> fixes =
          hasTracks
              ? placemark.track()
              : placemark.shapes().stream()
                  .filter(
                      shape ->
                          shape.type().equals("Point") && !(hasTimes && placemark.time().isEmpty()))
                  .map(shape -> new Placemark.Fix(placemark.time(), shape))
                  .toList();
      if (fixes.isEmpty()) {
        others++;
        continue;
      }
      Map<String, String> fields = new LinkedHashMap<>(placemark.fields());
      if (hasTracks) {
        fields.put("id", trackName(placemark.name()));
      } else {
        fields.putIfAbsent("name", placemark.name());
      }
      if (readsTracks && !hasTracks) {
        fields.putIfAbsent("folder", placemark.folder());
      }
      for (Placemark.Fix fix : fixes) {
        addKml(fix, new LinkedHashMap<>(fields), number);
      }
    }
    if (others > 0) {
      points.warn(
          "%s: passed over %d of %d placemarks, which are no %s."
              .formatted(
                  name,
                  others,
                  all.size(),
                  hasTracks ? "tracks" : readsTracks ? "points with a time" : "points"));
    }
  }

  /** An altitude is a height only where the placemark says that it counts from the ground. */
  private void addKml(Placemark.Fix fix, Map<String, String> cells, int number) {
    Placemark.Shape shape = fix.point();
    Coordinate point =
        shape.lines().isEmpty()
            ? new Coordinate(Double.NaN, Double.NaN)
            : shape.lines().get(0).get(0);
    if (point.getZ() > 0 && shape.altitudeMode().equals("relativeToGround")) {
      cells.putIfAbsent("height_m", NumberColumn.typed(Decimals.exact(point.getZ())));
    } else if (point.getZ() > 0 && shape.altitudeMode().equals("absolute") && !readsTracks) {
      cells.putIfAbsent("altitude", Decimals.exact(point.getZ()));
    }
    if (readsTracks && !fix.time().isEmpty()) {
      cells.put("time", fix.time());
    }
    add(points.row(cells, name + ", placemark", number), point.x, point.y);
  }

  /**
   * The waypoints; with none, the points of the routes; with none of those, of the tracks. For
   * tracks the order is the reverse, and only points with a time count.
   */
  void readGpx(Reader text) throws IOException {
    record GpxPoint(XmlTree element, String track, int number) {}
    List<GpxPoint> all = new ArrayList<>();
    XmlTree.forEach(
        text,
        Set.of("wpt", "rte", "trk"),
        element -> {
          String track = element.name().equals("wpt") ? "" : trackName(element.textOf("name"));
          (track.isEmpty() ? Stream.of(element) : element.find("rtept", "trkpt"))
              .forEach(point -> all.add(new GpxPoint(point, track, all.size() + 1)));
        });
    List<GpxPoint> usable =
        all.stream()
            .filter(point -> !readsTracks || !point.element().textOf("time").isEmpty())
            .toList();
    Comparator<String> order = Comparator.comparing(GPX_POINTS::indexOf);
    String kind =
        usable.stream()
            .map(point -> point.element().name())
            .min(readsTracks ? order.reversed() : order)
            .orElse("");
    List<GpxPoint> kept =
        usable.stream().filter(point -> point.element().name().equals(kind)).toList();
    for (GpxPoint each : kept) {
      XmlTree point = each.element();
      Map<String, String> cells = new LinkedHashMap<>();
      point
          .find("extensions")
          .flatMap(more -> more.children().stream())
          .forEach(field -> cells.put(field.name(), field.text()));
      if (readsTracks) {
        cells.put("time", point.textOf("time"));
      } else {
        cells.put("elevation", point.textOf("ele"));
      }
      cells.put(
          "name", readsTracks && !each.track().isEmpty() ? each.track() : point.textOf("name"));
      add(
          points.row(cells, name + ", point", each.number()),
          TypedAngles.degrees(point.attribute("lon"), "EW"),
          TypedAngles.degrees(point.attribute("lat"), "NS"));
    }
    if (kept.size() < all.size()) {
      points.warn(
          "%s: passed over %d points %s."
              .formatted(
                  name,
                  all.size() - kept.size(),
                  readsTracks ? "that have no time, or are of no track" : "of routes or tracks"));
    }
  }

  /** Each track is one person, so one with no name, or with another's, gets its number. */
  private String trackName(String given) {
    String unique =
        given.isEmpty() || trackNames.contains(given)
            ? (given + " " + (trackNames.size() + 1)).strip()
            : given;
    trackNames.add(unique);
    return unique;
  }

  private void add(Row row, double lon, double lat) {
    if (!(Math.abs(lon) <= 180 && Math.abs(lat) <= 90)) {
      throw new BadInputException(
          row.place()
              + ": the point needs a longitude from -180 to 180 and a latitude from -90 to 90.");
    }
    points.add(new LocatedRow(row, lon, lat, '.'));
  }
}
