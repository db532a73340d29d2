package org.hoverplan.io.internal.map;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.city.Building;
import org.hoverplan.city.City;
import org.hoverplan.city.HeightOrigin;
import org.hoverplan.city.Rect;
import org.hoverplan.city.Surface;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.Door;
import org.hoverplan.io.internal.CityFileLayout;
import org.hoverplan.io.internal.OutputFiles;
import org.hoverplan.io.internal.ground.GroundTags;
import org.hoverplan.io.internal.ground.SavedFrame;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Writes a city as RFC 7946 GeoJSON, one feature a line, that reads back as the same city. The
 * ground layers are in a foreign member, "ground", so that to any other program every feature is a
 * building.
 */
@Door
public final class CityWriter {
  /** A tenth of a millimetre. */
  private static final int METRE_PLACES = 4;

  /** About as fine, in degrees. */
  private static final int DEGREE_PLACES = 9;

  /** Fine enough that a drone on the edge of the area is still inside it. */
  private static final int EXACT_DEGREE_PLACES = 13;

  /** A piece of a city keeps the ground that comes this near to its buildings. */
  private static final double GROUND_MARGIN_M = 300;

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

  /** Writes the whole city with its frame and terrain, so that a plan keeps its figures on it. */
  public static void writeExact(City city, Path draft) throws IOException {
    write(
        city,
        IntStream.range(0, city.buildingCount()).toArray(),
        city.credit(),
        SavedFrame.of(city).toJson() + ",",
        new GeoJsonShapes(city.frame(), EXACT_DEGREE_PLACES),
        draft);
  }

  private static void write(City city, int[] buildings, String credit, String members, Path file) {
    OutputFiles.replace(
        file,
        draft ->
            write(
                city,
                buildings,
                credit,
                members,
                new GeoJsonShapes(city.frame(), DEGREE_PLACES),
                draft));
  }

  private static void write(
      City city, int[] buildings, String credit, String members, GeoJsonShapes shapes, Path draft)
      throws IOException {
    boolean whole = buildings.length == city.buildingCount();
    Optional<Rect> piece =
        whole
            ? Optional.empty()
            : Arrays.stream(buildings).mapToObj(city.footprints()::bounds).reduce(Rect::union);
    String area =
        whole && city.hasStatedArea()
            ? "\"default_area\":\"" + city.frame().toGeoBox(city.area()) + "\","
            : "";
    try (Writer out = Files.newBufferedWriter(draft, UTF_8)) {
      out.write("{\"type\":\"FeatureCollection\"," + members + area + "\"attribution\":");
      out.write(TextNode.valueOf(credit) + ",\"features\":[");
      for (int i = 0; i < buildings.length; i++) {
        out.write(i == 0 ? "\n" : ",\n");
        out.write(feature(city.building(buildings[i]), shapes));
      }
      String before = CityFileLayout.GROUND_START + "\n";
      for (Iterator<String> ground = groundFeatures(city, piece, shapes).iterator();
          ground.hasNext();
          before = ",\n") {
        out.write(before + ground.next());
      }
      out.write(CityFileLayout.END);
    }
  }

  private static String feature(Building building, GeoJsonShapes shapes) {
    double baseM = building.baseHeightM();
    HeightOrigin source = building.heightOrigin();
    return "{\"type\":\"Feature\",\"id\":"
        + TextNode.valueOf(building.id())
        + ",\"properties\":{\"height\":"
        + Decimals.places(building.topHeightM(), METRE_PLACES)
        + (baseM > 0 ? ",\"min_height\":" + Decimals.places(baseM, METRE_PLACES) : "")
        + (source == HeightOrigin.STATED
            ? ""
            : ",\"height_source\":\"" + source.name().toLowerCase(Locale.ROOT) + "\"")
        + "},\"geometry\":"
        + shapes.polygon(building.footprint())
        + "}";
  }

  private static Stream<String> groundFeatures(
      City city, Optional<Rect> piece, GeoJsonShapes shapes) {
    Predicate<Geometry> near =
        shape -> {
          Envelope box = shape.getEnvelopeInternal();
          return piece.isEmpty()
              || piece
                  .get()
                  .grownBy(GROUND_MARGIN_M)
                  .intersects(new Rect(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()));
        };
    Stream<String> areas =
        Arrays.stream(Surface.values())
            .flatMap(
                surface ->
                    city.ground().areas(surface).stream()
                        .filter(near)
                        .map(polygon -> groundFeature(surface, "", shapes.polygon(polygon))));
    Stream<String> streets =
        city.ground().streets().stream()
            .filter(street -> near.test(street.centreLine()))
            .map(
                street ->
                    groundFeature(
                        street.kind(),
                        ",\"width\":"
                            + Decimals.places(street.widthM(), 2)
                            + (street.isBridge() ? ",\"bridge\":true" : ""),
                        shapes.line(street.centreLine())));
    return Stream.concat(areas, streets);
  }

  private static String groundFeature(Enum<?> kind, String properties, String geometry) {
    return "{\"type\":\"Feature\",\"properties\":{\"ground\":\""
        + GroundTags.word(kind)
        + "\""
        + properties
        + "},\"geometry\":"
        + geometry
        + "}";
  }
}
