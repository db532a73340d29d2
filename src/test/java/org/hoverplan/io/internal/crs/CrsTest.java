package org.hoverplan.io.internal.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.metadata.extent.GeographicBoundingBox;
import org.geotools.api.referencing.FactoryException;
import org.geotools.referencing.CRS;
import org.hoverplan.io.internal.footprint.FootprintRings;
import org.hoverplan.io.internal.footprint.Georeferencing;
import org.hoverplan.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * Coordinate systems against PROJ, through GDAL's tools, at seeded points across each one's area.
 */
class CrsTest {
  private static final int POINTS = 4;

  /** In the middle four fifths of the area of use, as pairs of longitude and latitude. */
  private static double[] points(int code) throws FactoryException {
    GeographicBoundingBox box = CRS.getGeographicBoundingBox(CRS.decode("EPSG:" + code));
    Random random = new Random(code);
    double[] lonLat = new double[2 * POINTS];
    for (int i = 0; i < lonLat.length; i += 2) {
      lonLat[i] =
          Math.IEEEremainder(
              box.getWestBoundLongitude()
                  + DatumShifts.widthDegrees(box) * random.nextDouble(0.1, 0.9),
              360);
      lonLat[i + 1] =
          box.getSouthBoundLatitude()
              + (box.getNorthBoundLatitude() - box.getSouthBoundLatitude())
                  * random.nextDouble(0.1, 0.9);
    }
    return lonLat;
  }

  private static double[] byProj(int code, double[] lonLat) throws Exception {
    String lines =
        IntStream.range(0, POINTS)
            .mapToObj(i -> lonLat[2 * i] + " " + lonLat[2 * i + 1] + "\n")
            .collect(Collectors.joining());
    String out =
        Tools.runOn(
            lines, "gdaltransform", "-output_xy", "-s_srs", "EPSG:4326", "-t_srs", "EPSG:" + code);
    return Stream.of(out.strip().split("\\s+")).mapToDouble(Double::parseDouble).toArray();
  }

  /** Each point goes the way of a map's, on which the axes may be tried either way round. */
  private static void assertPlaces(Crs crs, double[] xy, double[] lonLat, double toleranceM) {
    for (int i = 0; i < xy.length; i += 2) {
      Coordinate point = new Coordinate(xy[i], xy[i + 1]);
      FootprintRings spot =
          new FootprintRings(
              new GeometryFactory().createPolygon(new Coordinate[] {point, point, point, point}));
      List<String> warnings = new ArrayList<>();
      Georeferencing.toDegrees("map", List.of(spot), crs, warnings);
      Envelope found = spot.boundsFrom(lonLat[i]);
      double offM =
          111e3
              * Math.hypot(
                  found.getMinX() * Math.cos(Math.toRadians(lonLat[i + 1])),
                  found.getMinY() - lonLat[i + 1]);
      assertThat(offM)
          .as("%s at %s, %s", crs.name(), lonLat[i], lonLat[i + 1])
          .isLessThan(toleranceM);
      assertThat(warnings).allMatch(warning -> warning.contains("Antarctica"));
    }
  }

  @ParameterizedTest
  @ValueSource(
      ints = {
        32734, 32756, 32719, 32701, 32760, 32601, 32654, 25832, 3857, 3395, 3035, 3413, 2154, 3067,
        3006, 2180, 3763, 6677, 6669, 7856, 28355, 2193, 31983, 5186, 3826, 4547, 3414, 3375, 2263,
        2049, 2053, 9377
      })
  void modernSystemsMatchProj(int code) throws Exception {
    assertPlaces(Crs.named("EPSG:" + code), byProj(code, points(code)), points(code), 0.1);
  }

  /** PROJ may shift by a grid, or by another set of parameters, and these differ by metres. */
  @ParameterizedTest
  @ValueSource(
      ints = {
        2229, 26918, 3005, 5070, 2056, 21781, 28992, 27700, 2157, 31370, 31256, 3003, 2100, 2039,
        2326, 5514, 3844, 23700, 27572, 5174, 2097, 3405, 31467, 22287, 23030, 30169, 28406, 29193
      })
  void systemsOnOtherDatumsMatchProj(int code) throws Exception {
    assertPlaces(Crs.named("EPSG:" + code), byProj(code, points(code)), points(code), 12);
  }

  @ParameterizedTest
  @CsvSource({
    "6677, 0.1",
    "2263, 0.1",
    "2154, 0.1",
    "2049, 0.1",
    "3857, 0.1",
    "2056, 3",
    "27700, 6",
    "3405, 3",
    "5174, 1",
    "28992, 12"
  })
  void definitionsWithNoCodeMatchProj(int code, double toleranceM) throws Exception {
    double[] xy = byProj(code, points(code));
    for (String form : List.of("wkt_esri", "wkt1", "wkt2", "projjson")) {
      String text =
          Tools.run("gdalsrsinfo", "-o", form, "EPSG:" + code)
              .replaceAll("\\b" + code + "\\b", "0");
      assertPlaces(Crs.named(text), xy, points(code), toleranceM);
    }
  }

  /** The zones that are worked out here, against the same zones in GeoTools. */
  @Test
  void everyUtmZoneMatchesGeoTools() throws FactoryException {
    for (int code :
        IntStream.concat(IntStream.rangeClosed(32601, 32660), IntStream.rangeClosed(32701, 32760))
            .toArray()) {
      Crs reference = GeoToolsCrs.ofCode("EPSG:" + code).orElseThrow();
      double[] xy = points(code);
      reference.fromLonLat(xy);
      assertThat(Crs.named("EPSG:" + code).name()).isEqualTo(reference.name());
      assertPlaces(Crs.named("EPSG:" + code), xy, points(code), 0.05);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      CH1903                                          | EPSG:21781 | 1
      WGS 84 / UTM zone 34S                           | EPSG:32734 | 1
      +proj=utm +zone=33 +datum=WGS84 +units=m        | EPSG:32633 | 1
      urn:adv:crs:ETRS89_UTM32*DE_DHHN2016_NH         | EPSG:25832 | 1
      EPSG:26918+8228                                 | EPSG:26918 | 0.3048
      urn:ogc:def:crs,crs:EPSG::2263,crs:EPSG::5703   | EPSG:2263  | 1
      EPSG:8767                                       | EPSG:8767  | 0.3048
      EPSG:4326+6360                                  | WGS 84     | 0.3048
      GEOGCS["GCS_WGS_1984"],VERTCS["NAVD_1988",UNIT["Foot_US",0.3048006]] | WGS 84 | 0.3048
      """)
  void namesGiveTheirSystemAndVerticalUnit(String text, String name, double verticalUnitM) {
    assertThat(Crs.named(text).name()).startsWith(name);
    assertThat(Crs.named(text).verticalUnitM()).isCloseTo(verticalUnitM, within(1e-5));
  }

  @Test
  void aDatumWithNoUsableShiftIsSaidToBeOff() {
    assertThat(Crs.named("EPSG:24100").caveat()).isPresent();
  }
}
