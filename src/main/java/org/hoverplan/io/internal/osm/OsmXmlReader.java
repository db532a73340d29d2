package org.hoverplan.io.internal.osm;

import java.io.IOException;
import java.io.Reader;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.hoverplan.io.MapFile;
import org.hoverplan.io.MapSink;
import org.hoverplan.io.internal.BuiltInReader;
import org.hoverplan.io.internal.source.InputLimits;
import org.hoverplan.io.internal.text.XmlText;
import org.locationtech.jts.geom.Coordinate;

/** OpenStreetMap XML, from the API, Overpass, osmium or JOSM. */
public final class OsmXmlReader extends BuiltInReader {
  private static final Pattern ROOT = Pattern.compile("<osm[\\s>]");

  public OsmXmlReader() {
    super("osm-xml", "OpenStreetMap XML.");
  }

  @Override
  public boolean accepts(MapFile file) {
    return file.head().startsWith("<") && ROOT.matcher(file.head()).find();
  }

  @Override
  public void read(MapFile file, MapSink sink) throws IOException {
    OsmExtract.read(file, sink, extract -> read(file, extract));
  }

  static void read(MapFile file, OsmSink extract) throws IOException {
    try (Reader text = file.text()) {
      XmlText.read(
          text,
          root ->
              XmlText.children(
                  root,
                  xml -> {
                    if (xml.getLocalName().equals("remark")) {
                      OverpassReader.requireNoError(file, xml.getElementText());
                    } else if (xml.getLocalName().equals("bounds")) {
                      extract.bounds(name -> XmlText.attribute(xml, name));
                    } else {
                      boolean deleted =
                          XmlText.attribute(xml, "action").equals("delete")
                              || XmlText.attribute(xml, "visible").equals("false");
                      OsmElement element = element(xml, xml.getLocalName(), "id");
                      if (deleted) {
                        extract.deleted(element.type, element.id, element.tags);
                      } else {
                        element.addTo(extract);
                      }
                    }
                  }));
    }
  }

  private static OsmElement element(XMLStreamReader xml, String type, String idName)
      throws XMLStreamException {
    OsmElement element = new OsmElement();
    element.type = type;
    element.role = XmlText.attribute(xml, "role");
    element.id = id(xml, idName);
    element.lon = degrees(xml, "lon");
    element.lat = degrees(xml, "lat");
    XmlText.children(
        xml,
        child -> {
          switch (child.getLocalName()) {
            case "tag" ->
                element.tags.put(XmlText.attribute(child, "k"), XmlText.attribute(child, "v"));
            case "center" -> {
              element.lon = degrees(child, "lon");
              element.lat = degrees(child, "lat");
            }
            case "member" ->
                element.members.add(element(child, XmlText.attribute(child, "type"), "ref"));
            case "nd" -> {
              element.references.add(id(child, "ref"));
              InputLimits.requireVertices(element.references.size());
              if (!element.points.isEmpty() || !Double.isNaN(degrees(child, "lon"))) {
                element.points.add(new Coordinate(degrees(child, "lon"), degrees(child, "lat")));
              }
            }
            default -> {}
          }
        });
    return element;
  }

  private static long id(XMLStreamReader xml, String name) throws XMLStreamException {
    String text = XmlText.attribute(xml, name).strip();
    try {
      return text.isEmpty() ? 0 : Long.parseLong(text);
    } catch (NumberFormatException e) {
      throw new XMLStreamException(
          name + " is '" + text + "', not a whole number", xml.getLocation(), e);
    }
  }

  private static double degrees(XMLStreamReader xml, String name) throws XMLStreamException {
    String text = XmlText.attribute(xml, name);
    try {
      return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
    } catch (NumberFormatException e) {
      throw new XMLStreamException(name + " is '" + text + "', not a number", xml.getLocation(), e);
    }
  }
}
