package org.hoverplan.io.internal.zone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hoverplan.BadInputException;
import org.hoverplan.city.City;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Rect;
import org.hoverplan.city.Terrain;
import org.hoverplan.problem.NoFlyZone;
import org.hoverplan.problem.NoFlyZone.Limit;
import org.hoverplan.problem.NoFlyZone.Reference;
import org.hoverplan.testing.Cities;
import org.hoverplan.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

/** JSON is written with backquotes here. The city is at 10 E, 50 N. */
class ZoneFileTest {
  private static final City FLAT = Cities.of(Cities.box("hall", -10, -10, 10, 10, 0, 20));
  private static final Rect AREA = Rect.centred(0, 0, 1000, 1000);
  private static final String RING =
      "[[9.999,49.999],[10.001,49.999],[10.001,50.001],[9.999,50.001],[9.999,49.999]]";
  private static final String HOLE =
      "[[9.9999,49.9999],[10.0001,49.9999],[10.0001,50.0001],[9.9999,50.0001],[9.9999,49.9999]]";
  private static final String SQUARE = "`type`:`Polygon`,`coordinates`:[" + RING + "]";

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();
  private City city = FLAT;
  private List<String> excepted = List.of();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      `CEILING`:200,`UNIT`:`Feet`,`APT1_FAAID`:`JFK`                                     | 60.96 AGL  |            |
      `CEILING`:0,`UNIT`:`Feet`                                                          |            |            |
      `Floor`:`Surface`,`Ceiling`:`400ft AGL`                                            |            | 121.92 AGL |
      `LOWER_VAL`:500,`LOWER_UOM`:`FT`,`LOWER_CODE`:`SFC`,`UPPER_VAL`:-9998,`UPPER_CODE`:`UNLTD` | 152.4 AGL | |
      `lowerLimit`:25,`lowerVerticalReference`:`AGL`,`uomDimensions`:`M`                 | 25 AGL     |            |
      `upper_limit_altitude`:100,`upper_limit_unit`:`m`,`upper_limit_alt_ref`:`AGL`      |            | 100 AGL    |
      `floor_m`:40,`ceiling_m`:90                                                        | 40 AGL     | 90 AGL     |
      `lower`:`1,000 ft AMSL`,`upper`:`2,500 ft MSL`                                     | 304.8 AMSL | 762 AMSL   |
      `lower`:`600 m WGS84`,`upper`:`700 m WGS84`                                        | 493 AMSL   | 807 AMSL   | by 107 m
      `lower`:`FL 50`                                                                    | 1024 AMSL  |            | by 500 m
      `ceiling`:100                                                                      |            |            | unclear
      `lowerLimit`:50,`upperLimit`:100                                                   |            |            | unclear
      `floor_m`:90,`ceiling_m`:40                                                        |            |            | unclear
      `height`:50,`floors`:3                                                             |            |            |
      """)
  void limitsAreReadWithTheirUnitAndReference(
      String properties, String floor, String ceiling, String warning) throws IOException {
    city =
        City.of(
            FLAT.frame(),
            List.of(),
            Terrain.of(Grid.covering(AREA, 500), new float[] {300, 300, 300, 300}),
            "");

    NoFlyZone zone = read(feature(properties, SQUARE)).get(0);

    assertThat(zone.floor()).isEqualTo(limit(floor, Limit.NO_FLOOR));
    assertThat(zone.ceiling()).isEqualTo(limit(ceiling, Limit.NO_CEILING));
    assertThat(warnings).hasSize(warning == null ? 0 : 1).allMatch(each -> each.contains(warning));
  }

  @Test
  void aLimitAboveTheSeaWithNoTerrainClosesEveryHeight() throws IOException {
    String layer =
        ",`layer`:{`lower`:900,`lowerReference`:`AMSL`,`upper`:950,`upperReference`:`AMSL`}";

    assertThat(read(feature("`identifier`:`Z`", SQUARE + layer)))
        .extracting(NoFlyZone::floor, NoFlyZone::ceiling)
        .containsExactly(tuple(Limit.NO_FLOOR, Limit.NO_CEILING));
    assertThat(warnings).singleElement().asString().contains("1 zone", "terrain", "(Z)");
  }

  @Test
  void anEd269ZoneHasVolumesAndItsRadiusIsInTheirUnit() throws IOException {
    List<NoFlyZone> zones =
        read(
            """
        {`UASZoneList`:[{`identifier`:`A`,`type`:`COMMON`,`restriction`:`REQ_AUTHORISATION`,
          `applicability`:[{`permanent`:`NO`,`startDateTime`:`2020-01-01T00:00:00Z`}],`geometry`:[
          {`uomDimensions`:`FT`,`lowerLimit`:100,`lowerVerticalReference`:`AGL`,`upperVerticalReference`:`AGL`,
           `horizontalProjection`:{`type`:`Circle`,`center`:[10,50],`radius`:1000}},
          {`uomDimensions`:`M`,`upperLimit`:30,`upperVerticalReference`:`AGL`,
           `horizontalProjection`:{`type`:`Polygon`,`coordinates`:[%s,%s]}}]}]}"""
                .formatted(RING, HOLE));

    assertThat(zones)
        .extracting(NoFlyZone::id, zone -> zone.floor().metres(), zone -> zone.ceiling().metres())
        .containsExactly(
            tuple("A", 30.48, Double.POSITIVE_INFINITY),
            tuple("A", Double.NEGATIVE_INFINITY, 30.0));
    assertIsCircle(zones.get(0).outline(), 304.8);
    assertThat(zones.get(1).outline().getNumInteriorRing()).isOne();
    assertThat(String.join(" ", warnings)).contains("REQ_AUTHORISATION", "always closed");
  }

  @Test
  void anEd318ZoneHasLayersAndItsRadiusIsInMetres() throws IOException {
    List<NoFlyZone> zones =
        read(
            feature(
                "`name`:[{`text`:`Port`,`lang`:`en`}],`type`:`PROHIBITED`",
                """
        `type`:`GeometryCollection`,`geometries`:[
          {`type`:`Point`,`coordinates`:[10,50],`extent`:{`subType`:`Circle`,`radius`:40},
           `layer`:{`lower`:0,`lowerReference`:`AGL`,`upper`:100,`upperReference`:`AGL`,`uom`:`ft`}},
          {%s,`layer`:{`lower`:50,`lowerReference`:`AGL`,`upper`:150,`upperReference`:`AGL`}}]"""
                    .formatted(SQUARE)));

    assertThat(zones)
        .extracting(NoFlyZone::id, zone -> zone.ceiling().metres())
        .containsExactly(tuple("Port", 30.48), tuple("Port", 150.0));
    assertIsCircle(zones.get(0).outline(), 40);
  }

  @Test
  void zonesThatForbidNothingOrAreExceptedOrFarAreLeftOpenAndCounted() throws IOException {
    excepted = List.of("req_authorization", "mine", "typo");

    List<NoFlyZone> zones =
        read(
            String.join(
                "\n",
                feature("`type`:`NO_RESTRICTION`", SQUARE),
                feature("`type`:`USPACE`", SQUARE),
                feature("`restriction`:`REQ_AUTHORISATION`", SQUARE),
                feature("`name`:`mine`", SQUARE),
                feature("`id`:`closed`,`type`:`CONDITIONAL`", SQUARE),
                feature("", "`type`:`Point`,`coordinates`:[11,50]"),
                feature(
                    "",
                    "`type`:`Polygon`,`coordinates`:[[[-171,49],[-169,49],[-169,51],[-171,49]]]"),
                feature(
                    "",
                    "`type`:`Polygon`,`coordinates`:[[[179,49],[-179,49],[-179,51],[179,49]]]")));

    assertThat(zones).extracting(NoFlyZone::id).containsExactly("closed");
    assertThat(String.join(" ", warnings))
        .contains("NO_RESTRICTION forbids nothing", "2 zones left open", "3 of 8", "'typo'");
  }

  @Test
  void aZoneTheSizeOfAContinentIsCutAndKeepsItsEdge() throws IOException {
    Polygon outline =
        read("{`type`:`Polygon`,`coordinates`:[[[-80,50],[100,50],[100,80],[-80,80]]]}")
            .get(0)
            .outline();

    assertThat(outline.getEnvelopeInternal().getWidth()).isLessThan(50_000);
    assertThat(outline.getEnvelopeInternal().getMinY()).isCloseTo(0, within(0.05));
  }

  @Test
  void kmlHasHolesClosedLinesAndFieldsInItsDescription() throws IOException {
    List<NoFlyZone> zones =
        read(
            """
        <kml><Folder><Placemark><name>cell</name>
          <description><![CDATA[<table><tr><td>CEILING</td> <td>100</td></tr><tr><td>UNIT</td><td>Feet</td></tr></table>]]></description>
          <MultiGeometry><Point><coordinates>10,50</coordinates></Point><Polygon>
            <innerBoundaryIs><LinearRing><coordinates>%2$s</coordinates></LinearRing></innerBoundaryIs>
            <outerBoundaryIs><LinearRing><coordinates>%1$s</coordinates></LinearRing></outerBoundaryIs>
          </Polygon></MultiGeometry></Placemark>
          <Placemark><name>drawn</name><LineString><coordinates>%1$s</coordinates></LineString></Placemark></Folder></kml>"""
                .formatted(kml(RING), kml(HOLE)));

    assertThat(zones)
        .extracting(
            NoFlyZone::id,
            zone -> zone.floor().metres(),
            zone -> zone.outline().getNumInteriorRing())
        .containsExactly(tuple("cell", 30.48, 1), tuple("drawn", Double.NEGATIVE_INFINITY, 0));
  }

  @Test
  void esriRingsAreOutlinesWhenClockwise() throws IOException {
    String clockwise =
        "[[9.999,49.999],[9.999,50.001],[10.001,50.001],[10.001,49.999],[9.999,49.999]]";

    assertThat(
            read(
                "{`spatialReference`:{`wkid`:4326},`features`:[{`attributes`:{`CEILING`:50,`UNIT`:`Feet`},`geometry`:{`rings`:[%s,%s]}}]}"
                    .formatted(clockwise, HOLE)))
        .extracting(zone -> zone.floor().metres(), zone -> zone.outline().getNumInteriorRing())
        .containsExactly(tuple(15.24, 1));
  }

  @ParameterizedTest
  @CsvSource({
    "ESRI Shapefile, shp, EPSG:32632",
    "GPKG, gpkg, EPSG:4326",
    "LIBKML, kmz, EPSG:4326",
    "GeoJSON, json, EPSG:3857"
  })
  void aCeilingGridIsTheSameInEveryFormat(String driver, String extension, String crs)
      throws IOException, InterruptedException {
    NoFlyZone expected = read(feature("`CEILING`:200,`UNIT`:`Feet`", SQUARE)).get(0);
    Path file = folder.resolve("grid." + extension);
    Tools.run("ogr2ogr", "-f", driver, "-t_srs", crs, file, folder.resolve("zones"));

    NoFlyZone zone = ZoneFile.read(file, city, AREA, excepted, warnings).get(0);

    assertThat(zone.floor()).isEqualTo(expected.floor());
    assertThat(zone.outline().norm().equalsExact(expected.outline().norm(), 0.01)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "`type`:`Point`,`coordinates`:[10,50]",
        "`type`:`LineString`,`coordinates`:[[10,50],[10.1,50]]",
        "`type`:`Polygon`,`coordinates`:[[[10,50],[10.1,50],[10.1,null],[10,50]]]"
      })
  void aZoneThatIsNearAndCannotBeDrawnIsRefused(String geometry) {
    assertThatThrownBy(() -> read(feature("`id`:`Z`", geometry)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("zone Z is a feature with no");
  }

  private static void assertIsCircle(Polygon outline, double radiusM) {
    assertThat(
            outline.getExteriorRing().distance(outline.getFactory().createPoint(new Coordinate())))
        .isCloseTo(radiusM, within(1e-4));
    assertThat(outline.getCoordinates())
        .allMatch(corner -> Math.hypot(corner.x, corner.y) < radiusM + 0.03);
  }

  private static Limit limit(String text, Limit absent) {
    return text == null
        ? absent
        : new Limit(
            Double.parseDouble(text.split(" ", -1)[0]), Reference.valueOf(text.split(" ", -1)[1]));
  }

  private static String kml(String ring) {
    return ring.replace("],[", " ").replaceAll("[\\[\\]]", "");
  }

  private static String feature(String properties, String geometry) {
    return "{`type`:`Feature`,`properties`:{" + properties + "},`geometry`:{" + geometry + "}}";
  }

  private List<NoFlyZone> read(String text) throws IOException {
    return ZoneFile.read(
        Files.writeString(folder.resolve("zones"), text.replace('`', '"')),
        city,
        AREA,
        excepted,
        warnings);
  }
}
