package org.hoverplan.io.internal.map;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.hoverplan.city.Building;
import org.hoverplan.city.City;
import org.hoverplan.city.GeoBox;
import org.hoverplan.city.HeightOrigin;
import org.hoverplan.city.Terrain;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.Door;
import org.hoverplan.io.MapOptions;

/** What a map holds, and what reading it turned up, as JSON or as lines for people. */
@Door
public final class MapInfo {
  private final MapLoadReport report;
  private final GroundInfo ground;
  private double footprintAreaM2;
  private double maxHeightM;
  private int raised;
  private int withCourtyards;
  private int outliers;

  /** One line of the description. */
  @Door
  public record Row(String label, String value) {}

  /** Reads the map. */
  public MapInfo(Path file, MapOptions options) {
    report = MapLoader.load(file, options);
    City city = report.city();
    ground = new GroundInfo(city);
    for (int i = 0; i < city.buildingCount(); i++) {
      Building building = city.building(i);
      footprintAreaM2 += building.footprint().getArea();
      maxHeightM = Math.max(maxHeightM, building.topHeightM());
      raised += city.isRaised(i) ? 1 : 0;
      withCourtyards += building.footprint().getNumInteriorRing() > 0 ? 1 : 0;
      outliers +=
          city.hasStatedArea() || city.area().intersects(city.footprints().bounds(i)) ? 0 : 1;
    }
  }

  public List<String> warnings() {
    return report.warnings();
  }

  /** The lines that have something to say. */
  public List<Row> rows() {
    City city = report.city();
    Terrain terrain = city.terrain();
    List<Row> rows = new ArrayList<>();
    rows.add(new Row("Format", report.format() + ", in " + report.crs()));
    rows.add(
        new Row(
            "Buildings",
            "%d solids, %d raised, %d with courtyards"
                .formatted(city.buildingCount(), raised, withCourtyards)));
    rows.add(
        new Row(
            "Area",
            "%s m x %s m: %s"
                .formatted(
                    Decimals.places(city.area().width(), 0),
                    Decimals.places(city.area().depth(), 0),
                    city.frame().toGeoBox(city.area()))));
    rows.add(new Row("Outliers", outliers == 0 ? "" : outliers + " far outside that area"));
    rows.add(new Row("Footprints", Decimals.places(footprintAreaM2, 0) + " square metres"));
    rows.add(new Row("Tallest", Decimals.places(maxHeightM, 2) + " m"));
    rows.add(new Row("Heights", report.heightsNote().replaceFirst("^Heights: (.*)\\.$", "$1")));
    report.estimateError().ifPresent(error -> rows.add(new Row("Estimates", error.describe())));
    rows.add(
        new Row(
            "Terrain",
            terrain.isFlat()
                ? "flat"
                : "%s m to %s m, in cells of %s m"
                    .formatted(
                        Decimals.places(terrain.lowestM(), 0),
                        Decimals.places(terrain.highestM(), 0),
                        Decimals.places(terrain.grid().cellM(), 0))));
    rows.add(new Row("Ground", ground.layers()));
    rows.add(new Row("No users", ground.describeExcludedShares()));
    report
        .findings()
        .repaired()
        .counts()
        .forEach(count -> rows.add(new Row("Repaired", count.toString())));
    report
        .findings()
        .dropped()
        .counts()
        .forEach(count -> rows.add(new Row("Dropped", count.toString())));
    report
        .findings()
        .leftOut()
        .counts()
        .forEach(count -> rows.add(new Row("Left out", count.toString())));
    rows.add(new Row("Credit", city.credit()));
    rows.removeIf(row -> row.value().isEmpty());
    return rows;
  }

  /** The figures as JSON, with each warning worded by the caller. */
  public String json(UnaryOperator<String> wording) {
    City city = report.city();
    ObjectNode root = JsonNodeFactory.instance.objectNode();
    root.put("format", report.format()).put("crs", report.crs()).put("credit", city.credit());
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
    root.put("guessed_heights", report.guessedHeights());
    root.putRawValue("guessed_share", rounded(report.guessedShare(), 4));
    ObjectNode sources = root.putObject("height_sources");
    for (HeightOrigin source : HeightOrigin.values()) {
      sources.put(source.name().toLowerCase(Locale.ROOT), report.count(source));
    }
    report
        .estimateError()
        .ifPresent(
            error ->
                root.putObject("estimate_error")
                    .put("samples", error.samples())
                    .putRawValue("median_m", rounded(error.medianM(), 2))
                    .putRawValue("rms_m", rounded(error.rmsM(), 2))
                    .putRawValue("factor", rounded(error.factor(), 3)));
    report.heightFields().forEach(root.putArray("height_fields")::add);
    if (!city.terrain().isFlat()) {
      root.putObject("terrain")
          .putRawValue("lowest_m", rounded(city.terrain().lowestM(), 2))
          .putRawValue("highest_m", rounded(city.terrain().highestM(), 2))
          .putRawValue("cell_m", rounded(city.terrain().grid().cellM(), 2));
    }
    ground.addTo(root.putObject("ground"));
    add(root.putArray("repaired"), report.findings().repaired());
    add(root.putArray("dropped"), report.findings().dropped());
    add(root.putArray("left_out"), report.findings().leftOut());
    report.warnings().stream().map(wording).forEach(root.putArray("warnings")::add);
    return root.toPrettyString();
  }

  private static void add(ArrayNode list, CountsByCause tally) {
    for (CountsByCause.Count each : tally.counts()) {
      list.addObject()
          .put("cause", each.cause())
          .put("count", each.count())
          .put("example_id", each.exampleId());
    }
  }

  static RawValue rounded(double value, int places) {
    return new RawValue(Decimals.places(value, places));
  }
}
