package org.hoverplan.io.internal.zone;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
      `CEILING`:0,`UNIT`:`Feet`                                                          |            |            | open below it
      `floor_m`:350,`ceiling_m`:500,`vertical_ref`:`AMSL` | | 500 AGL | as vertical_ref says
      `upper`:`120 m AMSL` | | 120 AMSL | below all of the ground
      `restriction`:`NO_RESTRICTION`,`type`:`PROHIBITED` | | |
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
      `floor_m`:90,`ceiling_m`:40                                                        |            |            | not clearly below
      `height`:50,`floors`:3                                                             |            |            | passed over height, which
      `floor_m`:150,`ceiling_m`:0 | | | not clearly below
      `lower`:`FL 95`,`upper`:`1000 ft AGL` | | | not clearly below
      `lower`:`GND`,`upper`:`2.500 ft AGL` | | 762 AGL | ambiguous
      `floor_m`:`1.500`,`ceiling_m`:2000 | 1.5 AGL | 2000 AGL | ambiguous
      `floor_m`:1.125,`ceiling_m`:45.125 | 1.125 AGL | 45.125 AGL |
      `floor_m`:10,`ceiling_m`:`2 NM` | 10 AGL | | unclear
      `Floor`:null,`Ceiling`:400,`unit`:`Feet` | | | unclear
      `lower`:`500ftAGL`,`upper`:`3500F MSL` | 152.4 AGL | 1066.8 AMSL |
      `upper_agl`:`120 m`,`upper_amsl`:`420 m` | | 120 AGL | upper_agl is taken
      `floor_m`:40,`status`:`inactive`,`validTo`:`2020`,`createdAt`:`2019` | 40 AGL | | passed over status, validTo, which
      `UPPER_VAL`:13200,`DISTVERTUPPER_VAL`:1000,`DISTVERTUPPER_UOM`:`FT`,`DISTVERTUPPER_CODE`:`HEIG` | | 304.8 AGL | DISTVERTUPPER_VAL is taken
      `lowerLimit`:{`value`:500,`unit`:0,`referenceDatum`:1} | 500 AMSL | |
      `lowerLimit`:50,`lowerLimitUnit`:0,`lowerLimitReference`:0 | | | unclear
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
        "`type`:`Polygon`,`coordinates`:[[[10,50],[10.1,50],[10.1,null],[10,50]]]",
        "`type`:`MultiPolygon`,`coordinates`:[["
            + RING
            + "],[[[10,50],[10.1,50],[10.1,null],[10,50]]]]"
      })
  void aZoneThatIsNearAndCannotBeDrawnIsRefused(String geometry) {
    assertThatThrownBy(() -> read(feature("`id`:`Z`", geometry)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("zone Z is a feature with no");
  }

  @ParameterizedTest
  @CsvSource({
    "ESRI Shapefile, shp, NO",
    "ESRI Shapefile, shp, YES",
    "GPKG, gpkg, NO",
    "GPKG, gpkg, YES"
  })
  void codedLimitsOutliveGdalAndEveryLayerIsRead(String driver, String extension, String flatten)
      throws IOException, InterruptedException {
    Path out = folder.resolve(extension.equals("shp") ? "all" : "all.gpkg");
    Map<String, String> layers =
        Map.of(
            "buildings",
                "`DISTVERTLOWER_VAL`:700,`DISTVERTLOWER_UOM`:`FT`,`DISTVERTLOWER_CODE`:`SFC`",
            "openaip", "`lowerLimit`:{`value`:1000,`unit`:1,`referenceDatum`:0}");
    for (Map.Entry<String, String> layer : layers.entrySet()) {
      read(feature(layer.getValue(), SQUARE));
      Tools.run(
          "ogr2ogr",
          "-f",
          driver,
          "-append",
          "-nln",
          layer.getKey(),
          "-oo",
          "FLATTEN_NESTED_ATTRIBUTES=" + flatten,
          "-t_srs",
          layer.getKey().equals("openaip") ? "EPSG:32632" : "EPSG:4326",
          out,
          folder.resolve("zones"));
    }

    assertThat(ZoneFile.read(out, city, AREA, excepted, warnings))
        .extracting(zone -> zone.floor().metres())
        .containsExactlyInAnyOrder(213.36, 304.8);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "id,lon,lat,radius_m/a,10,50,150/a,10,50,150 | 150 |",
        "Name;Latitude;Longitude;Radius (km)/a;50,0;10,0;1,250 | 1250 |",
        "lon,lat,radius,radius_unit/10,50,0.5,NM | 926 |",
        "WKT,radius/POINT (10 50),500 ft | 152.4 |",
        "lon,lat,radius,unit/10,50,2,km | 2000 |",
        "lon,lat,radius/10,50,150 | 150 | names no unit",
        "lon,lat,radius_m/10,50,1.500/10,50,80.5 | 1500 | ambiguous"
      })
  void aTableGivesCircles(String table, double radiusM, String warning) throws IOException {
    assertIsCircle(read(table.replace('/', '\n')).get(0).outline(), radiusM);
    assertThat(warnings).hasSize(warning == null ? 0 : 1).allMatch(each -> each.contains(warning));
  }

  @Test
  void theLayersOtherNumbersSettleALimit() throws IOException {
    assertThat(read("lon;lat;radius_m;floor_m;ceiling_m\n10;50;9;1.200;2.500\n10;50;9;30,5;45,5"))
        .extracting(zone -> zone.floor().metres(), zone -> zone.ceiling().metres())
        .containsExactly(tuple(1200.0, 2500.0), tuple(30.5, 45.5));
    assertThat(warnings).isEmpty();
  }

  @Test
  void openAirHasPolygonsCirclesArcsAndAirways() throws IOException {
    String centre = "V X=50:00:00 N 010:00:00 E\n";
    List<NoFlyZone> zones =
        read(
            """
   * a comment
   AC R
   AN circle * another
   AL 500ft AGL
   AH 300m AGL
   SP 0,1,0,0,255
   %1$sDC 0.1
   AC UNC
   AY P
   AN quarter
   AA NONE
   AF 123.300
   %1$sDP 50:00.000N 010:00.000E
   DA 1, 0, 90
   AC D
   AN three quarters
   %1$sV D=-
   DP 50:00:00N 010:00:00E
   DB 50:01:00N 010:00:00E, 50:00:00N 010:01:33.1E
   TO lake
   DP 50:00:00N 010:00:00E
   AC A
   AN airway
   V W=0.2
   DY 50:00:00N 010:00:00E
   DY 50:01:00N 010:00:00E
   AC G
   AY FIR
   %1$sDC 100
   """
                .formatted(centre));

    assertThat(zones)
        .extracting(NoFlyZone::id)
        .containsExactly("circle", "quarter", "three quarters", "airway");
    assertIsCircle(zones.get(0).outline(), 185.2);
    assertThat(zones.get(0).floor().metres()).isEqualTo(152.4);
    assertThat(zones.get(0).ceiling().metres()).isEqualTo(300);
    double minuteM = 1853.8; // of latitude, at 50 degrees
    assertThat(zones.get(1).outline().getArea())
        .isCloseTo(Math.PI * 1852 * 1852 / 4, withinPercentage(0.01));
    assertThat(zones.get(1).outline().getEnvelopeInternal().getMinX()).isCloseTo(0, within(0.01));
    assertThat(zones.get(2).outline().getArea())
        .isCloseTo(Math.PI * minuteM * minuteM * 3 / 4, withinPercentage(0.1));
    assertThat(zones.get(3).outline().getArea())
        .isCloseTo(370.4 * minuteM + Math.PI * 185.2 * 185.2, withinPercentage(0.1));
    assertThat(String.join(" ", warnings)).contains("always closed (quarter)", "FIR only says who");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DC 2",
        "DP 50:61:00N 010:00:00E",
        "DP 50:00:00N",
        "PD 50:00:00N 010:00:00E",
        "to be checked",
        "V D=x"
      })
  void aBadOpenAirLineIsRefusedByItsNumber(String line) {
    assertThatThrownBy(() -> read("AC R\nAN x\n" + line))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("line 3: cannot read '" + line);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {`type`:`Feature`,`geom`:{SQUARE}} | 1 of 2 features have no outline
      {`id`:`Z`,`geometry`:[{SQUARE},{`type`:`Circle`,`center`:[10.002,50]}]} | is left open (Z)
      {`id`:`Z`,`geometry`:[{SQUARE},{`type`:`Polygon`,`coordinates`:[]}]} | is left open (Z)
      {`id`:`Z`,`geometry`:[{SQUARE},{`type`:`Point`,`coordinates`:[10,50]}]} |
      """)
  void onlyALabelIsPassedOverInSilence(String zone, String warning) throws IOException {
    read(feature("", SQUARE) + zone.replace("SQUARE", SQUARE));

    assertThat(warnings).hasSize(warning == null ? 0 : 1).allMatch(each -> each.contains(warning));
  }

  @Test
  void aFileOfAFolderThatGivesNoZonesIsNamed() throws IOException {
    read(feature("", SQUARE));
    Files.writeString(folder.resolve("more.kml"), "Access denied");
    Files.writeString(folder.resolve("README.txt"), "Zones of the town");

    assertThat(ZoneFile.read(folder, city, AREA, excepted, warnings)).hasSize(1);
    assertThat(warnings).singleElement().asString().contains("more.kml is not read");
  }

  @ParameterizedTest
  @ValueSource(strings = {HOLE + "," + RING, RING + "," + RING})
  void aHoleAsLargeAsItsOutlineOpensNothing(String rings) throws IOException {
    double squareM2 = read("{" + SQUARE + "}").get(0).outline().getArea();

    assertThat(read("{`type`:`Polygon`,`coordinates`:[" + rings + "]}").get(0).outline().getArea())
        .isCloseTo(squareM2, within(0.01));
  }

  @Test
  void aCirclesUnitMayBeAmongItsProperties() throws IOException {
    String circle = "`type`:`Circle`,`coordinates`:[10,50],`radius`:2";

    assertIsCircle(read(feature("`radius_units`:`km`", circle)).get(0).outline(), 2000);
  }

  @Test
  void aProhibitedAreaIsClosedWhateverItsType() throws IOException {
    assertThat(read("AC P\nAY FIS\nV X=50:00:00N 010:00:00E\nDC 1")).hasSize(1);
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

  @Test
  void aNameThatIsNotUtf8IsWarnedOf() throws IOException {
    String openAir = "AC R\nAN Zürich\nAL GND\nAH 500ft AGL\nV X=50:00:00 N 010:00:00 E\nDC 0.1\n";
    Path file = Files.writeString(folder.resolve("zones.txt"), openAir, ISO_8859_1);
    assertThat(ZoneFile.read(file, city, AREA, excepted, warnings))
        .extracting(NoFlyZone::id)
        .containsExactly("Zürich");
    assertThat(warnings).singleElement().asString().contains("is not UTF-8");
  }
}
