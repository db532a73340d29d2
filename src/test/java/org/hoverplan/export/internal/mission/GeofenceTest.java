package org.hoverplan.export.internal.mission;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hoverplan.problem.NoFlyZone;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class GeofenceTest {
  private static NoFlyZone zone(String rings) throws ParseException {
    return NoFlyZone.atEveryHeight((Polygon) new WKTReader().read("POLYGON (" + rings + ")"));
  }

  @Test
  void aFenceNeverStopsItsOwnRoute() throws ParseException {
    Geometry route = new WKTReader().read("LINESTRING (0 0, 100 0)");
    NoFlyZone beside = zone("(0 10, 50 10, 50 30, 0 10)");
    NoFlyZone far = zone("(0 2000, 50 2000, 50 2030, 0 2000)");
    NoFlyZone crossed = zone("(40 -10, 60 -10, 50 5, 40 -10)");
    NoFlyZone around =
        zone("(-900 -900, 900 -900, 0 900, -900 -900), (-300 -200, 300 -200, 0 300, -300 -200)");
    Geofence fence = Geofence.around(route, List.of(beside, far, crossed, around));
    assertThat(fence.rings())
        .containsExactly(
            new Geofence.Ring(beside.outline().getExteriorRing(), false),
            new Geofence.Ring(around.outline().getInteriorRingN(0), true));
    assertThat(fence.unfenced()).containsExactly(crossed);
  }
}
