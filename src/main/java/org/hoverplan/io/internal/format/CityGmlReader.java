package org.hoverplan.io.internal.format;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.hoverplan.internal.number.Lengths;
import org.hoverplan.io.MapFile;
import org.hoverplan.io.MapSink;
import org.hoverplan.io.internal.BuiltInReader;
import org.hoverplan.io.internal.crs.Crs;
import org.hoverplan.io.internal.footprint.PolygonAssembler;
import org.hoverplan.io.internal.source.InputLimits;
import org.hoverplan.io.internal.text.XmlText;
import org.locationtech.jts.geom.LinearRing;

/** The buildings of a CityGML file, one at a time. Doors, rooms and installations are skipped. */
public final class CityGmlReader extends BuiltInReader {
  private static final Pattern LEVEL =
      Pattern.compile("lod(\\d)(Solid|MultiSurface|FootPrint|RoofEdge)");
  private static final Pattern SKIPPED =
      Pattern.compile(
          "appearance|address|opening|fillingSurface|.*Room|.*Furniture|buildingSubdivision|.*Installation|.*TerrainIntersection|pointCloud");
  private static final Set<String> FIELDS =
      Set.of(
          "measuredHeight",
          "storeysAboveGround",
          "yearOfDemolition",
          "dateOfDemolition",
          "conditionOfConstruction");
  private static final Pattern GENERIC_FIELD =
      Pattern.compile("(string|int|double|measure)Attribute");
  private static final Pattern GENERIC_FIELD_3 =
      Pattern.compile("(String|Int|Double|Measure)Attribute");
  private static final Set<String> FACES =
      Set.of("Polygon", "PolygonPatch", "Triangle", "Rectangle");
  private static final Set<String> OTHER_SOLIDS =
      Set.of(
          "Bridge",
          "Tunnel",
          "OtherConstruction",
          "CityFurniture",
          "SolitaryVegetationObject",
          "PlantCover",
          "GenericCityObject",
          "GenericOccupiedSpace");
  private static final double NO_LEVEL = -1;

  public CityGmlReader() {
    super("citygml", "CityGML 1.0, 2.0 and 3.0.");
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

    /** The numbers in a point, as the elements round the one at hand state it; 0 if none does. */
    private int dimension;

    private SharedFaces shared = new SharedFaces();

    Parse(MapSink sink) {
      this.sink = sink;
    }

    void outside(XMLStreamReader xml) throws XMLStreamException {
      noteSystem(xml);
      if (xml.getLocalName().equals("Building")) {
        object(xml).emit(sink);
      } else if (OTHER_SOLIDS.contains(xml.getLocalName())) {
        sink.leaveOut(XmlText.attribute(xml, "id"), CityObject.otherKind(xml.getLocalName()));
      } else {
        XmlText.children(xml, this::outside);
      }
    }

    private CityObject object(XMLStreamReader xml) throws XMLStreamException {
      CityObject object = new CityObject(XmlText.attribute(xml, "id"));
      SharedFaces outer = shared;
      shared = new SharedFaces();
      XmlText.children(xml, child -> inside(child, object, NO_LEVEL));
      shared.addTo(object);
      shared = outer;
      return object;
    }

    private void inside(XMLStreamReader xml, CityObject object, double level)
        throws XMLStreamException {
      noteSystem(xml);
      String name = xml.getLocalName();
      int outerDimension = enter(xml);
      if (name.equals("BuildingPart")) {
        object.parts.add(object(xml));
      } else if (FIELDS.contains(name)) {
        object.attributes.put(name, measure(xml));
      } else if (GENERIC_FIELD.matcher(name).matches()) {
        String field = XmlText.attribute(xml, "name");
        XmlText.children(xml, value -> object.attributes.put(field, measure(value)));
      } else if (name.equals("Height") || GENERIC_FIELD_3.matcher(name).matches()) {
        namedValue(xml, object);
      } else if (!SKIPPED.matcher(name).matches()) {
        geometry(xml, object, level);
      }
      dimension = outerDimension;
    }

    private void geometry(XMLStreamReader xml, CityObject object, double level)
        throws XMLStreamException {
      String name = xml.getLocalName();
      String id = XmlText.attribute(xml, "id");
      Matcher lod = LEVEL.matcher(name);
      double within =
          lod.matches()
              ? Integer.parseInt(lod.group(1)) + (name.endsWith("Edge") ? 0.5 : 0)
              : level;
      int first = shared.count();
      if (within != NO_LEVEL) {
        shared.link(within, XmlText.attribute(xml, "href"));
      }
      if (within != NO_LEVEL && FACES.contains(name)) {
        List<LinearRing> rings = new ArrayList<>();
        XmlText.children(xml, boundary -> points(boundary, rings));
        shared.add(within, PolygonAssembler.polygon(rings));
      } else {
        XmlText.children(xml, child -> inside(child, object, within));
      }
      shared.name(id, first);
    }

    /** CityGML 3.0 gives a height or a generic attribute as an element with a value in it. */
    private static void namedValue(XMLStreamReader xml, CityObject object)
        throws XMLStreamException {
      Map<String, String> members = new HashMap<>();
      XmlText.children(
          xml,
          member -> {
            if (member.getLocalName().matches("name|value")) {
              members.put(member.getLocalName(), measure(member));
            }
          });
      object.attributes.putIfAbsent(
          members.getOrDefault("name", "measuredHeight"), members.getOrDefault("value", ""));
    }

    /** The element's text, in metres if it has a unit of length. */
    private static String measure(XMLStreamReader xml) throws XMLStreamException {
      Optional<Double> unitM = Lengths.unitM(XmlText.attribute(xml, "uom"));
      String text = xml.getElementText().strip();
      double metres = unitM.map(unit -> Lengths.parseM(text, unit)).orElse(Double.NaN);
      return metres > 0 ? metres + " m" : text;
    }

    /** Takes up the element's dimension, and returns the one before. */
    private int enter(XMLStreamReader xml) {
      int outer = dimension;
      String own = XmlText.attribute(xml, "srsDimension").strip();
      dimension = own.matches("[234]") ? Integer.parseInt(own) : outer;
      return outer;
    }

    private void points(XMLStreamReader xml, List<LinearRing> rings) throws XMLStreamException {
      String name = xml.getLocalName();
      int outerDimension = enter(xml);
      if (name.equals("posList") || name.equals("pos") || name.equals("coordinates")) {
        double[] values = numbers(xml);
        int step =
            name.equals("pos")
                ? values.length
                : dimension > 0 ? dimension : isFlatRing(values) ? 2 : 3;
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
      } else {
        XmlText.children(xml, child -> points(child, rings));
        if (name.endsWith("Ring")) {
          rings.add(ring.close());
        }
      }
      dimension = outerDimension;
    }

    /** Whether the numbers close as pairs, and not as triples. */
    private static boolean isFlatRing(double[] values) {
      return closes(values, 2) && !closes(values, 3);
    }

    private static boolean closes(double[] values, int step) {
      return values.length > step
          && values.length % step == 0
          && Arrays.equals(values, 0, step, values, values.length - step, values.length);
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
    }
  }
}
