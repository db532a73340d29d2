package org.hoverplan.io.internal.map;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.hoverplan.city.Building;
import org.hoverplan.city.City;
import org.hoverplan.city.GeoBox;
import org.hoverplan.city.HeightSource;
import org.hoverplan.internal.Decimals;

/** The figures of a map, which {@code info} prints. */
public record MapInfo(
    Survey survey,
    double footprintAreaM2,
    double maxHeightM,
    int raised,
    int withCourtyards,
    int outliers) {
  public static MapInfo of(Survey survey) {
    City city = survey.city();
    double areaM2 = 0;
    double maxHeightM = 0;
    int raised = 0;
    int withCourtyards = 0;
    int outliers = 0;
    for (int i = 0; i < city.buildingCount(); i++) {
      Building building = city.building(i);
      areaM2 += building.footprint().getArea();
      maxHeightM = Math.max(maxHeightM, building.topHeightM());
      raised += city.isRaised(i) ? 1 : 0;
      withCourtyards += building.footprint().getNumInteriorRing() > 0 ? 1 : 0;
      outliers += city.area().intersects(city.footprints().bounds(i)) ? 0 : 1;
    }
    return new MapInfo(survey, areaM2, maxHeightM, raised, withCourtyards, outliers);
  }

  public String json() {
    City city = survey.city();
    ObjectNode root = JsonNodeFactory.instance.objectNode();
    root.put("format", survey.format()).put("crs", survey.crs()).put("credit", city.credit());
    root.put("buildings", city.buildingCount()).put("raised", raised);
    root.put("with_courtyards", withCourtyards).put("outliers", outliers);
    root.putRawValue("footprint_area_m2", rounded(footprintAreaM2, 2));
    root.putRawValue("max_height_m", rounded(maxHeightM, 3));
    root.putRawValue("width_m", rounded(city.area().width(), 2));
    root.putRawValue("depth_m", rounded(city.area().depth(), 2));
    GeoBox box = city.frame().toGeoBox(city.area());
    ArrayNode bbox = root.putArray("bbox");
    DoubleStream.of(box.west(), box.south(), box.east(), box.north())
        .forEach(degrees -> bbox.addRawValue(rounded(degrees, 7)));
    root.put("guessed_heights", survey.guessedHeights());
    root.putRawValue("guessed_share", rounded(survey.guessedShare(), 4));
    ObjectNode sources = root.putObject("height_sources");
    for (HeightSource source : HeightSource.values()) {
      sources.put(source.name().toLowerCase(Locale.ROOT), survey.count(source));
    }
    survey.heightFields().forEach(root.putArray("height_fields")::add);
    if (!city.terrain().isFlat()) {
      root.putObject("terrain")
          .putRawValue("lowest_m", rounded(city.terrain().lowestM(), 2))
          .putRawValue("highest_m", rounded(city.terrain().highestM(), 2))
          .putRawValue("cell_m", rounded(city.terrain().grid().cellM(), 2));
    }
    add(root.putArray("repaired"), survey.findings().repaired());
    add(root.putArray("dropped"), survey.findings().dropped());
    add(root.putArray("left_out"), survey.findings().leftOut());
    survey.warnings().forEach(root.putArray("warnings")::add);
    return root.toPrettyString();
  }

  private static void add(ArrayNode list, Tally tally) {
    for (Tally.Count each : tally.counts()) {
      list.addObject()
          .put("cause", each.cause())
          .put("count", each.count())
          .put("example_id", each.exampleId());
    }
  }

  private static RawValue rounded(double value, int places) {
    return new RawValue(Decimals.places(value, places));
  }
}
