package org.hoverplan.export.internal;

import java.awt.Color;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hoverplan.city.City;
import org.hoverplan.city.GeoBox;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Decimals;

/**
 * Builds a KML 2.2 document from points of a city's frame. Heights are written above the ground, so
 * they hold over Google Earth's own terrain.
 */
final class KmlDocument {
  /** Google Earth's plain white disc, which a style tints. */
  private static final String DISC = "https://maps.google.com/mapfiles/kml/shapes/shaded_dot.png";

  private static final String STYLE =
      """
      <Style id="%s"><IconStyle><color>%08x</color><scale>%s</scale><Icon><href>%s</href></Icon></IconStyle>\
      <LabelStyle><scale>%d</scale></LabelStyle><LineStyle><color>%2$08x</color><width>%s</width></LineStyle>\
      <PolyStyle><color>%2$08x</color></PolyStyle></Style>
      """;

  private static final Pattern CONTROL_CHARACTER = Pattern.compile("[\\p{Cc}\\uFFFE\\uFFFF]");

  private final City city;
  private final String head;
  private final Map<String, String> styles = new LinkedHashMap<>();
  private final StringBuilder xml = new StringBuilder();

  /** The description is plain text, in lines. */
  KmlDocument(City city, String name, List<String> description) {
    this.city = city;
    head =
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<kml xmlns=\"http://www.opengis.net/kml/2.2\">\n<Document>\n"
            + element("name", name)
            + "<open>1</open>"
            + description(description);
  }

  /**
   * Defines a style for points, lines and areas, unless there is one with this id.
   *
   * @param iconScale 1 for the usual size; a smaller icon has no label
   * @param lineWidth in pixels
   */
  void addStyle(String id, Color colour, double iconScale, double lineWidth) {
    int abgr = Integer.rotateRight(Integer.reverseBytes(colour.getRGB()), 8);
    styles.computeIfAbsent(
        id,
        unused ->
            STYLE.formatted(
                id,
                abgr,
                Decimals.places(iconScale, 2),
                DISC,
                iconScale < 1 ? 0 : 1,
                Decimals.places(lineWidth, 2)));
  }

  boolean hasStyle(String id) {
    return styles.containsKey(id);
  }

  /** A folder of whatever {@code add} adds for each thing. With no things there is no folder. */
  <T> void addFolder(String name, List<T> things, Consumer<T> add) {
    if (!things.isEmpty()) {
      xml.append("<Folder>").append(element("name", name)).append('\n');
      things.forEach(add);
      xml.append("</Folder>\n");
    }
  }

  /** A single point gets a line down to the ground. The table is for the balloon. */
  void addPointOrLine(String name, String style, List<Point3> points, Map<String, ?> table) {
    String place = aloft() + coordinates(points);
    addPlacemark(
        name,
        style,
        table,
        points.size() == 1
            ? "<Point><extrude>1</extrude>" + place + "</Point>"
            : "<LineString>" + place + "</LineString>");
  }

  /**
   * An area in the air.
   *
   * @param rings the shell and then the holes, each closed
   * @param walled whether walls join it to the ground
   */
  void addArea(String name, String style, List<List<Point3>> rings, boolean walled) {
    StringBuilder polygon =
        new StringBuilder("<Polygon>" + (walled ? "<extrude>1</extrude>" : "") + aloft());
    for (int ring = 0; ring < rings.size(); ring++) {
      polygon.append(
          "<%1$s><LinearRing>%2$s</LinearRing></%1$s>"
              .formatted(
                  ring == 0 ? "outerBoundaryIs" : "innerBoundaryIs", coordinates(rings.get(ring))));
    }
    addPlacemark(name, style, Map.of(), polygon + "</Polygon>");
  }

  /**
   * Drapes a picture whose pixels are even in degrees. {@code href} is relative to the document.
   */
  void addOverlay(String name, String description, String href, GeoBox box) {
    xml.append("<GroundOverlay>")
        .append(element("name", name))
        .append(description(List.of(description)));
    xml.append("<color>b3ffffff</color><Icon>")
        .append(element("href", href))
        .append("</Icon><LatLonBox>");
    xml.append(element("north", degrees(box.north())))
        .append(element("south", degrees(box.south())));
    xml.append(element("east", degrees(box.east()))).append(element("west", degrees(box.west())));
    xml.append("</LatLonBox></GroundOverlay>\n");
  }

  /** The whole document. */
  String text() {
    return head + String.join("", styles.values()) + xml + "</Document>\n</kml>\n";
  }

  private void addPlacemark(String name, String style, Map<String, ?> table, String geometry) {
    xml.append("<Placemark>")
        .append(element("name", name))
        .append(element("styleUrl", "#" + style));
    if (!table.isEmpty()) {
      xml.append("<ExtendedData>");
      // A balloon reads its values as HTML, so they are escaped twice.
      table.forEach(
          (key, value) -> {
            String text =
                value instanceof Double number ? Decimals.exact(number) : value.toString();
            xml.append("<Data name=\"" + key + "\">" + element("value", escaped(text)) + "</Data>");
          });
      xml.append("</ExtendedData>");
    }
    xml.append(geometry).append("</Placemark>\n");
  }

  private String coordinates(List<Point3> points) {
    return element(
        "coordinates",
        points.stream()
            .map(
                point -> {
                  double[] lonLat = city.frame().toLonLat(point.x(), point.y());
                  return degrees(lonLat[0])
                      + ","
                      + degrees(lonLat[1])
                      + ","
                      + Decimals.places(city.heightOf(point), 2);
                })
            .collect(Collectors.joining(" ")));
  }

  private static String aloft() {
    return element("altitudeMode", "relativeToGround");
  }

  /** A description is HTML. */
  private static String description(List<String> lines) {
    return element(
            "description",
            lines.stream().map(KmlDocument::escaped).collect(Collectors.joining("<br>")))
        + "\n";
  }

  private static String degrees(double value) {
    return Decimals.places(value, 8);
  }

  private static String element(String tag, String text) {
    return "<" + tag + ">" + escaped(text) + "</" + tag + ">";
  }

  /** XML allows no control characters, even escaped. */
  private static String escaped(String text) {
    return CONTROL_CHARACTER
        .matcher(text)
        .replaceAll(" ")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }
}
