package org.hoverplan.city;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.hoverplan.city.internal.CityKind;
import org.hoverplan.io.Maps;
import org.hoverplan.testing.Requires;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

class GroundTest {
  private static final GeometryFactory GEOMETRY = new GeometryFactory();
  private static final LocalFrame FRAME = LocalFrame.centredOn(10, 50);

  /** A river from y = 0 to 100, with a pier at x = 0 and a bridge 10 m wide at x = 200. */
  private final Ground river =
      Ground.of(
          Map.of(
              Surface.WATER,
              List.of(box(-500, 0, 500, 100), box(400, 50, 600, 150)),
              Surface.PIER,
              List.of(box(-5, 0, 5, 40))),
          List.of(
              street(Street.Kind.ROAD, 200, -20, 200, 120),
              street(Street.Kind.PATH, 0, -20, 200, -20, 300, -20),
              street(Street.Kind.MOTORWAY, 200, 120, 200, 300)));

  @ParameterizedTest
  @CsvSource({
    "100,-1,true,false",
    "100,50,false,true",
    "450,75,false,true",
    "0,30,true,false",
    "204,50,false,false",
    "206,50,false,true"
  })
  void aPierIsLandAndABridgeIsNeitherLandNorOpenWater(
      double x, double y, boolean land, boolean open) {
    assertThat(river.isLand(x, y)).isEqualTo(land);
    assertThat(river.isOpenWater(x, y)).isEqualTo(open);
  }

  @Test
  void streetsJoinAtSharedVerticesAndNobodyWalksOnAMotorway() {
    StreetNetwork network = river.walkingNetwork();
    assertThat(network.nodeCount()).isEqualTo(4);
    assertThat(network.degree(0)).isEqualTo(3);
    assertThat(IntStream.range(0, 3).mapToDouble(i -> network.lengthM(network.edgeAt(0, i))))
        .containsExactly(140.0, 200.0, 100.0);
    assertThat(network.y(network.across(network.edgeAt(0, 0), 0))).isEqualTo(120);
  }

  @Test
  void theGroundAndTheAreaSurviveNewBuildingsAndSerialization() throws Exception {
    Rect area = new Rect(0, 0, 300, 300);
    City city = blocks((column, row) -> true).withGround(river).withArea(area);
    assertThat(city.isMapped(10, 10)).isTrue();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(city.withBuildings(List.of(city.building(0))));
    }
    City copy =
        (City) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertThat(copy.area()).isEqualTo(area);
    assertThat(copy.ground().isOpenWater(100, 50)).isTrue();
    assertThat(copy.ground().walkingNetwork().edgeCount()).isEqualTo(3);
  }

  @Test
  void anEmptyCornerIsNotMappedUnlessItIsAPark() {
    City city = blocks((column, row) -> column < 10 || row < 10);
    assertThat(city.isMapped(40, 940)).isTrue();
    assertThat(city.isMapped(800, 800)).isFalse();
    assertThat(city.isMapped(540, 900)).isFalse();
    Ground park = Ground.of(Map.of(Surface.PARK, List.of(box(500, 500, 1000, 1000))), List.of());
    assertThat(city.withGround(park).isMapped(800, 800)).isTrue();
  }

  @Test
  void theHarbourBeyondMonacosBorderIsNotMapped() {
    City monaco = Maps.read(Requires.shared("maps/monaco.osm.pbf"));
    double[] harbour = monaco.frame().toLocal(7.4165, 43.7245);
    double[] stadium = monaco.frame().toLocal(7.4156, 43.7276);
    assertThat(monaco.isMapped(harbour[0], harbour[1])).isFalse();
    assertThat(monaco.isMapped(stadium[0], stadium[1])).isTrue();
  }

  @Test
  void openGroundThatTheCityEnclosesIsMapped() {
    assertThat(
            blocks((column, row) -> Math.min(column, row) < 2 || Math.max(column, row) > 17)
                .isMapped(500, 500))
        .isTrue();
  }

  @ParameterizedTest
  @EnumSource(value = CityKind.class, names = "DEMO", mode = EnumSource.Mode.EXCLUDE)
  void aPapersCityIsMappedToItsEdges(CityKind kind) {
    City city = kind.generate(FRAME, kind.defaultSizeM(), 1);
    Grid grid = Grid.covering(city.area(), 3);
    assertThat(
            IntStream.range(0, grid.size())
                .filter(
                    cell ->
                        !city.isMapped(
                            grid.x(cell % grid.columns()), grid.y(cell / grid.columns()))))
        .isEmpty();
  }

  /** Those of 20 x 20 blocks, 50 m apart, that pass the test. */
  private static City blocks(BiPredicate<Integer, Integer> built) {
    List<Building> buildings = new ArrayList<>();
    for (int i = 0; i < 400; i++) {
      int x = 50 * (i % 20);
      int y = 50 * (i / 20);
      if (built.test(i % 20, i / 20)) {
        buildings.add(new Building("b" + i, box(x, y, x + 30, y + 30), 0, 10, HeightSource.STATED));
      }
    }
    return City.of(FRAME, buildings);
  }

  private static Polygon box(double west, double south, double east, double north) {
    return (Polygon) GEOMETRY.toGeometry(new Envelope(west, east, south, north));
  }

  private static Street street(Street.Kind kind, double... xy) {
    return new Street(
        GEOMETRY.createLineString(new PackedCoordinateSequence.Double(xy, 2, 0)), kind, 10, false);
  }
}
