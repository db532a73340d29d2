package org.hoverplan.city;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocalFrameTest {
  @ParameterizedTest
  @CsvSource({"139.7,35.69", "-74,40.7", "151.2,-33.9", "0,0", "15.6,78.2"})
  void agreesWithGeoToolsAndReturnsToItsStart(double lon, double lat) throws Exception {
    String wkt =
        """
        PROJCS["local", %s, PROJECTION["Transverse_Mercator"], PARAMETER["central_meridian", %s],
          PARAMETER["latitude_of_origin", %s], PARAMETER["scale_factor", 1], UNIT["m", 1]]
        """
            .formatted(DefaultGeographicCRS.WGS84.toWKT(), lon, lat);
    var reference = CRS.findMathTransform(DefaultGeographicCRS.WGS84, CRS.parseWKT(wkt));
    LocalFrame frame = LocalFrame.centredOn(lon, lat);
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 100; i++) {
      double[] point = {lon + random.nextDouble(-0.2, 0.2), lat + random.nextDouble(-0.2, 0.2)};
      double[] expected = new double[2];
      reference.transform(point, 0, expected, 0, 1);
      double[] xy = frame.toLocal(point[0], point[1]);
      assertThat(xy).containsExactly(expected, within(1e-3));
      assertThat(frame.toLonLat(xy[0], xy[1])).containsExactly(point, within(1e-11));
    }
  }

  @Test
  void lengthsAreTrueAcrossThe180thMeridian() {
    LocalFrame frame = LocalFrame.centredOn(179.999, -16.8);
    double[] xy = frame.toLocal(-179.99, -16.8);
    // A degree of longitude at 16.8 S is a cos(lat) / sqrt(1 - e² sin²(lat)) · π / 180 = 106,598 m.
    assertThat(xy[0]).isCloseTo(0.011 * 106_598, within(0.02));
    assertThat(frame.toLonLat(xy[0], xy[1])[0]).isCloseTo(-179.99, within(1e-10));
  }
}
