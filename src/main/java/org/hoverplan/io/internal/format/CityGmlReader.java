package org.hoverplan.io.internal.format;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.hoverplan.io.MapFile;
import org.hoverplan.io.MapReader;
import org.hoverplan.io.MapSink;
import org.hoverplan.io.internal.crs.Crs;
import org.hoverplan.io.internal.footprint.PolygonAssembler;
import org.hoverplan.io.internal.source.InputLimits;
import org.hoverplan.io.internal.text.LengthUnits;
import org.hoverplan.io.internal.text.XmlText;
import org.locationtech.jts.geom.LinearRing;

/** The buildings of a CityGML file, one at a time. Doors, rooms and installations are skipped. */
public final class CityGmlReader implements MapReader {
  private static final Pattern LEVEL =
      Pattern.compile("lod(\\d)(Solid|MultiSurface|FootPrint|RoofEdge)");
  private static final Pattern SKIPPED =
      Pattern.compile(
          "appearance|address|opening|interiorRoom|.*Installation|.*TerrainIntersection");
  private static final Set<String> FIELDS = Set.of("measuredHeight", "storeysAboveGround");
  private static final double NO_LEVEL = -1;

  @Override
  public String name() {
    return "citygml";
  }

  @Override
  public String description() {
    return "CityGML 2.0.";
  }

  @Override
  public boolean accepts(MapFile file) {
    String head = file.head();
    return head.startsWith("<") && head.contains("CityModel") && !file.extension().equals("xsd");
  }

  @Override
  public void read(MapFile file, MapSink sink) throws IOException {
    try (Reader text = file.text()) {
      XmlText.read(text, new Parse(sink)::outside);
    }
  }

  private static final class Parse {
    private final MapSink sink;
    private final PolygonAssembler ring = new PolygonAssembler();
    private String crs = "";
    private boolean northFirst;
    private int dimension = 3;

    Parse(MapSink sink) {
      this.sink = sink;
    }

    void outside(XMLStreamReader xml) throws XMLStreamException {
      noteSystem(xml);
      if (xml.getLocalName().equals("Building")) {
        object(xml).emit(sink);
      } else {
        XmlText.children(xml, this::outside);
      }
    }

    private CityObject object(XMLStreamReader xml) throws XMLStreamException {
      CityObject object = new CityObject(XmlText.attribute(xml, "id"));
      XmlText.children(xml, child -> inside(child, object, NO_LEVEL));
      return object;
    }

    private void inside(XMLStreamReader xml, CityObject object, double level)
        throws XMLStreamException {
      noteSystem(xml);
      String name = xml.getLocalName();
      if (name.equals("BuildingPart")) {
        object.parts.add(object(xml));
      } else if (FIELDS.contains(name)) {
        String unit = XmlText.attribute(xml, "uom");
        object.attributes.put(
            name,
            xml.getElementText().strip() + (LengthUnits.metres(unit).isPresent() ? unit : ""));
      } else if (name.matches("(string|int|double|measure)Attribute")) {
        String field = XmlText.attribute(xml, "name");
        XmlText.children(xml, value -> object.attributes.put(field, value.getElementText()));
      } else if (level != NO_LEVEL && name.matches("Polygon|PolygonPatch|Triangle")) {
        List<LinearRing> rings = new ArrayList<>();
        XmlText.children(xml, boundary -> points(boundary, rings));
        object.addFace(level, PolygonAssembler.polygon(rings));
      } else if (!SKIPPED.matcher(name).matches()) {
        Matcher lod = LEVEL.matcher(name);
        double within =
            lod.matches()
                ? Integer.parseInt(lod.group(1)) + (name.endsWith("Edge") ? 0.5 : 0)
                : level;
        XmlText.children(xml, child -> inside(child, object, within));
      }
    }

    private void points(XMLStreamReader xml, List<LinearRing> rings) throws XMLStreamException {
      String name = xml.getLocalName();
      if (!name.equals("posList") && !name.equals("pos") && !name.equals("coordinates")) {
        XmlText.children(xml, child -> points(child, rings));
        if (name.equals("LinearRing")) {
          rings.add(ring.close());
        }
        return;
      }
      String own = XmlText.attribute(xml, "srsDimension");
      double[] values = numbers(xml);
      int step = own.isEmpty() ? dimension : Integer.parseInt(own);
      step = name.equals("pos") ? values.length : step;
      if (step < 2 || values.length % step != 0) {
        throw new XMLStreamException(
            values.length + " numbers are no list of points", xml.getLocation());
      }
      for (int i = 0; i < values.length; i += step) {
        ring.add(
            values[northFirst ? i + 1 : i],
            values[northFirst ? i : i + 1],
            step > 2 ? values[i + 2] : Double.NaN);
      }
    }

    private static double[] numbers(XMLStreamReader xml) throws XMLStreamException {
      StringTokenizer words = new StringTokenizer(xml.getElementText(), " \t\r\n,");
      InputLimits.requireVertices(words.countTokens() / 3);
      double[] values = new double[words.countTokens()];
      try {
        Arrays.setAll(values, i -> Double.parseDouble(words.nextToken()));
      } catch (NumberFormatException e) {
        throw new XMLStreamException("a coordinate is not a number", xml.getLocation(), e);
      }
      return values;
    }

    private void noteSystem(XMLStreamReader xml) {
      String name = XmlText.attribute(xml, "srsName");
      if (crs.isEmpty() && !name.isEmpty()) {
        crs = name;
        northFirst = Crs.listsNorthFirst(name);
        sink.crs(name);
      }
      String size = XmlText.attribute(xml, "srsDimension");
      if (!size.isEmpty() && !xml.getLocalName().equals("Envelope")) {
        dimension = Integer.parseInt(size);
      }
    }
  }
}
