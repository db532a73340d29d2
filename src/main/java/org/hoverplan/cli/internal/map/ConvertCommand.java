package org.hoverplan.cli.internal.map;

import java.nio.file.Path;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hoverplan.BadInputException;
import org.hoverplan.city.City;
import org.hoverplan.city.GeoBox;
import org.hoverplan.cli.internal.MapFlags;
import org.hoverplan.cli.internal.Subcommand;
import org.hoverplan.io.internal.map.CityWriter;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Rewrite a map, or a piece of it, as GeoJSON that reads back as the same city.",
    footer = "  hoverplan convert city.osm.pbf --area 7.41,43.73,7.43,43.74 --out centre.geojson")
public final class ConvertCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "MAP", description = "The city.")
  private Path map = Path.of("");

  @Option(names = "--out", required = true, paramLabel = "FILE", description = "A .geojson file.")
  private Path file = Path.of("");

  @Option(
      names = "--area",
      paramLabel = "W,S,E,N",
      description = "Keep the buildings that touch this box, each of them whole.")
  private @Nullable String area;

  @Option(
      names = "--credit",
      paramLabel = "TEXT",
      description = "Whom the map is by, for pictures and reports to show.")
  private @Nullable String credit;

  @Mixin private MapFlags mapFlags = new MapFlags();

  @Override
  protected void run() {
    CityWriter.requireGeoJson(file);
    if (mapFlags.settings().containsKey("terrain")) {
      throw new BadInputException(
          "GeoJSON holds no terrain. Leave out --terrain here, and give it when you use the map.");
    }

    GeoBox box = area == null ? null : GeoBox.parse(area);
    City city = mapFlags.load(map, area, this).city();
    IntStream all = IntStream.range(0, city.buildingCount());
    int[] kept = (box == null ? all : all.filter(touching(box, city))).toArray();
    if (kept.length == 0) {
      throw new BadInputException(
          "--area "
              + area
              + " holds no building. The map spans "
              + city.frame().toGeoBox(city.area())
              + ".");
    }
    CityWriter.write(city, kept, credit == null ? city.credit() : credit, file);
    out().println("Wrote " + file + ": " + kept.length + " buildings.");
  }

  /** Compared in degrees east of the box's middle, which is right for a box of any size. */
  private static IntPredicate touching(GeoBox box, City city) {
    double width = box.widthDeg();
    double middle = box.west() + width / 2;
    Geometry wanted =
        new GeometryFactory()
            .toGeometry(new Envelope(-width / 2, width / 2, box.south(), box.north()));
    return building -> {
      Polygon footprint = city.footprints().polygon(building);
      footprint.apply(
          (CoordinateFilter)
              point -> {
                double[] lonLat = city.frame().toLonLat(point.x, point.y);
                point.setX(Math.IEEEremainder(lonLat[0] - middle, 360));
                point.setY(lonLat[1]);
              });
      footprint.geometryChanged();
      return wanted.intersects(footprint);
    };
  }
}
