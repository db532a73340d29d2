package org.hoverplan.io.internal.text;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/**
 * A placemark of a KML file, as OGC KML 2.2 has it.
 *
 * @param fields its extended data, and then the rows of any table in its description
 * @param shapes its points, lines and polygons, out of any MultiGeometry
 * @param folder the name of the folder or document that began last, or an empty string
 * @param time its time stamp, or the beginning of its time span, or an empty string
 * @param track the fixes of its gx:Track elements
 */
public record Placemark(
    String name,
    Map<String, String> fields,
    List<Placemark.Shape> shapes,
    String folder,
    String time,
    List<Placemark.Fix> track) {
  private static final Pattern ROOT =
      Pattern.compile("<(\\w+:)?(kml|Document|Folder|Placemark)[\\s>]");
  private static final Pattern TABLE_ROW =
      Pattern.compile("(?i)<t[dh]\\b[^<>]*+>([^<>]*+)</t[dh]>\\s*+<td\\b[^<>]*+>([^<>]*+)</td>");

  /**
   * One geometry. A number that cannot be read is NaN.
   *
   * @param type "Point", "LineString", "LinearRing" or "Polygon"
   * @param lines longitudes, latitudes and altitudes: a polygon's outer boundary, then its holes
   * @param altitudeMode empty, or such as "relativeToGround" or "absolute"
   */
  public record Shape(String type, List<List<Coordinate>> lines, String altitudeMode) {}

  /** A time, as it is written, and the point of a track at that time. */
  public record Fix(String time, Shape point) {}

  /** Whether text that begins like this is KML. */
  public static boolean isKml(String head) {
    return head.stripLeading().startsWith("<") && ROOT.matcher(head).find();
  }

  /** Streams the placemarks of every folder. Links to the web are not followed, but warned of. */
  public static void forEach(
      Reader text, String file, Consumer<Placemark> action, Consumer<String> warn)
      throws IOException {
    AtomicReference<String> folder = new AtomicReference<>("");
    XmlTree.forEach(
        text,
        Set.of("Placemark", "NetworkLink", "name"),
        element -> {
          if (element.name().equals("name")) {
            folder.set(element.text());
          } else if (element.name().equals("Placemark")) {
            action.accept(
                new Placemark(
                    element.textOf("name"),
                    fields(element),
                    shapes(element),
                    String.valueOf(folder.get()),
                    time(element),
                    track(element)));
          } else {
            element
                .find("href")
                .map(XmlTree::text)
                .filter(
                    address ->
                        address.contains(":") || !file.toLowerCase(Locale.ROOT).contains(".kmz/"))
                .forEach(
                    address ->
                        warn.accept(
                            file
                                + " links to "
                                + address
                                + ", which is not read. Give that file itself."));
          }
        });
  }

  private static Map<String, String> fields(XmlTree placemark) {
    Map<String, String> fields = new LinkedHashMap<>();
    placemark
        .find("Data")
        .forEach(data -> fields.put(data.attribute("name"), data.textOf("value")));
    placemark.find("SimpleData").forEach(data -> fields.put(data.attribute("name"), data.text()));
    // ArcGIS writes a feature's fields only as such a table.
    Matcher row =
        TABLE_ROW.matcher(placemark.textOf("description").replaceAll("(?i)</?(b|strong)>", ""));
    while (row.find()) {
      fields.putIfAbsent(row.group(1).strip(), row.group(2).replace("&lt;Null&gt;", "").strip());
    }
    return fields;
  }

  private static String time(XmlTree placemark) {
    return placemark.children().stream()
        .filter(child -> child.name().startsWith("Time"))
        .flatMap(stamp -> stamp.find("when", "begin"))
        .map(XmlTree::text)
        .findFirst()
        .orElse("");
  }

  /** A track lists its times and its places apart. An empty place is a time with no fix. */
  private static List<Fix> track(XmlTree placemark) {
    List<Fix> fixes = new ArrayList<>();
    for (XmlTree track : placemark.find("Track").toList()) {
      List<String> times = track.find("when").map(XmlTree::text).toList();
      List<String> places = track.find("coord").map(XmlTree::text).toList();
      for (int i = 0; i < places.size(); i++) {
        if (!places.get(i).isEmpty()) {
          List<Coordinate> point = coordinates(places.get(i).replaceAll("[\\s,]+", ","));
          fixes.add(
              new Fix(
                  i < times.size() ? times.get(i) : "",
                  new Shape("Point", List.of(point), track.textOf("altitudeMode"))));
        }
      }
    }
    return fixes;
  }

  private static List<Shape> shapes(XmlTree placemark) {
    return placemark
        .find("Point", "LineString", "LinearRing", "Polygon")
        .map(Placemark::shape)
        .toList();
  }

  private static Shape shape(XmlTree geometry) {
    Stream<XmlTree> boundaries =
        geometry.name().equals("Polygon")
            ? Stream.concat(geometry.find("outerBoundaryIs"), geometry.find("innerBoundaryIs"))
            : Stream.of(geometry);
    List<List<Coordinate>> lines =
        boundaries
            .flatMap(boundary -> boundary.find("coordinates"))
            .map(list -> coordinates(list.text()))
            .toList();
    return new Shape(geometry.name(), lines, geometry.textOf("altitudeMode"));
  }

  /** Tuples stand apart by white space. Some writers put a space after each comma too. */
  private static List<Coordinate> coordinates(String text) {
    String tidy = text.replaceAll("[\\s\\h]+", " ").replace(", ", ",").replace(" ,", ",");
    return Arrays.stream(tidy.split(" ", -1))
        .map(tuple -> tuple.split(",", 3))
        .map(
            parts ->
                new Coordinate(
                    number(parts[0]),
                    parts.length > 1 ? number(parts[1]) : Double.NaN,
                    parts.length > 2 ? number(parts[2]) : 0))
        .map(point -> Double.isNaN(point.getZ()) ? new Coordinate(Double.NaN, Double.NaN) : point)
        .toList();
  }

  private static double number(String text) {
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
