package org.hoverplan.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.city.Building;
import org.hoverplan.city.City;
import org.locationtech.jts.geom.Coordinate;

/** Small maps, drawn in steps of 0.0001 degrees from 10 E, 50 N. */
final class Sketch {
  private Sketch() {}

  static String ring(double west, double south, double east, double north) {
    return Stream.of(
            point(west, south),
            point(east, south),
            point(east, north),
            point(west, north),
            point(west, south))
        .collect(Collectors.joining(",", "[", "]"));
  }

  static String point(double x, double y) {
    return "[" + (10 + x / 1e4) + "," + (50 + y / 1e4) + "]";
  }

  /** Properties are JSON members, with ` for the quotation mark. */
  static String feature(String properties, String... rings) {
    return "{`type`:`Feature`,`properties`:{%s},`geometry`:{`type`:`Polygon`,`coordinates`:[%s]}}"
        .formatted(properties, rings.length == 0 ? ring(0, 0, 4, 4) : String.join(",", rings))
        .replace('`', '"');
  }

  static Path map(Path folder, String... features) throws IOException {
    return Files.writeString(
        folder.resolve("city.geojson"),
        "{\"type\":\"FeatureCollection\",\"features\":[" + String.join(",\n", features) + "]}");
  }

  static List<Building> buildings(City city) {
    return IntStream.range(0, city.buildingCount()).mapToObj(city::building).toList();
  }

  static double areaM2(City city) {
    return buildings(city).stream().mapToDouble(building -> building.footprint().getArea()).sum();
  }

  /** The same solids in any order: ids, heights, areas and places to within the tolerance. */
  static void assertSameCity(City actual, City expected, double toleranceM) {
    Comparator<Building> order =
        Comparator.comparing(Building::id).thenComparing(b -> b.footprint().getArea());
    List<Building> got = buildings(actual).stream().sorted(order).toList();
    List<Building> wanted = buildings(expected).stream().sorted(order).toList();
    assertThat(got).hasSameSizeAs(wanted);
    for (int i = 0; i < got.size(); i++) {
      Building one = got.get(i);
      Building other = wanted.get(i);
      assertThat(one.id()).isEqualTo(other.id());
      assertThat(one.heightSource()).isEqualTo(other.heightSource());
      assertThat(one.topHeightM()).isCloseTo(other.topHeightM(), within(0.02));
      assertThat(one.baseHeightM()).isCloseTo(other.baseHeightM(), within(0.02));
      assertThat(one.footprint().getArea())
          .isCloseTo(other.footprint().getArea(), within(0.02 * other.footprint().getLength()));
      double[] lonLat =
          actual
              .frame()
              .toLonLat(one.footprint().getCentroid().getX(), one.footprint().getCentroid().getY());
      double[] xy = expected.frame().toLocal(lonLat[0], lonLat[1]);
      assertThat(
              other
                  .footprint()
                  .getCentroid()
                  .getCoordinate()
                  .distance(new Coordinate(xy[0], xy[1])))
          .isLessThan(toleranceM);
    }
  }
}
