package org.hoverplan.io.internal.map;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.TextNode;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.hoverplan.BadInputException;
import org.hoverplan.city.Building;
import org.hoverplan.city.City;
import org.hoverplan.city.HeightSource;
import org.hoverplan.city.LocalFrame;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.Door;
import org.hoverplan.io.internal.OutputFiles;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/** Writes a city as RFC 7946 GeoJSON, one building a line, that reads back as the same city. */
@Door
public final class CityWriter {
  /** A tenth of a millimetre, in degrees and in metres. */
  private static final int DEGREE_PLACES = 9;

  private static final int METRE_PLACES = 4;

  private CityWriter() {}

  /** Refuses, before the work, a name that would hide the format. */
  public static void requireGeoJson(Path file) {
    if (!file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(geo)?json")) {
      throw new BadInputException(file + ": the city is GeoJSON. End it in .geojson.");
    }
  }

  /** Writes the whole city, marked as generated. */
  public static void writeGenerated(City city, Path file) {
    write(
        city,
        IntStream.range(0, city.buildingCount()).toArray(),
        city.credit(),
        "\"generated\":true,",
        file);
  }

  public static void write(City city, int[] buildings, String credit, Path file) {
    write(city, buildings, credit, "", file);
  }

  private static void write(City city, int[] buildings, String credit, String members, Path file) {
    OutputFiles.replace(
        file,
        draft -> {
          try (Writer out = Files.newBufferedWriter(draft, UTF_8)) {
            out.write("{\"type\":\"FeatureCollection\"," + members + "\"attribution\":");
            out.write(TextNode.valueOf(credit) + ",\"features\":[");
            for (int i = 0; i < buildings.length; i++) {
              out.write(i == 0 ? "\n" : ",\n");
              out.write(feature(city.building(buildings[i]), city.frame()));
            }
            out.write("\n]}\n");
          }
        });
  }

  private static String feature(Building building, LocalFrame frame) {
    // The standard wants outlines anticlockwise, which is the reverse of JTS's normal form.
    Polygon footprint = (Polygon) building.footprint().norm().reverse();
    StringJoiner rings = new StringJoiner(",").add(ring(footprint.getExteriorRing(), frame));
    for (int hole = 0; hole < footprint.getNumInteriorRing(); hole++) {
      rings.add(ring(footprint.getInteriorRingN(hole), frame));
    }
    double baseM = building.baseHeightM();
    HeightSource source = building.heightSource();
    return "{\"type\":\"Feature\",\"id\":"
        + TextNode.valueOf(building.id())
        + ",\"properties\":{\"height\":"
        + Decimals.places(building.topHeightM(), METRE_PLACES)
        + (baseM > 0 ? ",\"min_height\":" + Decimals.places(baseM, METRE_PLACES) : "")
        + (source == HeightSource.STATED
            ? ""
            : ",\"height_source\":\"" + source.name().toLowerCase(Locale.ROOT) + "\"")
        + "},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":["
        + rings
        + "]}}";
  }

  private static String ring(LineString ring, LocalFrame frame) {
    StringJoiner points = new StringJoiner("],[", "[[", "]]");
    for (Coordinate point : ring.getCoordinates()) {
      double[] lonLat = frame.toLonLat(point.x, point.y);
      points.add(
          Decimals.places(lonLat[0], DEGREE_PLACES)
              + ","
              + Decimals.places(lonLat[1], DEGREE_PLACES));
    }
    return points.toString();
  }
}
