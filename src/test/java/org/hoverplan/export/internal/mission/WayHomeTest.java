package org.hoverplan.export.internal.mission;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.hoverplan.city.City;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.city.Terrain;
import org.hoverplan.flight.Route;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.NoFlyZone;
import org.hoverplan.problem.NoFlyZone.Limit;
import org.hoverplan.problem.NoFlyZone.Reference;
import org.hoverplan.testing.Cities;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** The pad is at the origin. The clearance is 5 m, and the ceiling 120 m. */
class WayHomeTest {
  /** At 40 m: north, east and south again, round whatever stands at 50, 0. */
  private static final List<Point3> DETOUR =
      List.of(new Point3(0, 60, 40), new Point3(100, 60, 40), new Point3(100, 0, 40));

  private static WayHome home(City city, List<NoFlyZone> zones, List<Point3> cruise) {
    List<Point3> waypoints = new ArrayList<>(List.of(new Point3(0, 0, 0), new Point3(0, 0, 30)));
    waypoints.addAll(cruise);
    RouteTrace route = RouteTrace.of(new Route(waypoints));
    Instance instance =
        Instances.on(city.withArea(Rect.centred(0, 0, 400, 400))).toBuilder().zones(zones).build();
    return StraightReturn.check(instance, route, Geofence.around(route, zones, city.terrain()));
  }

  private static City tower(double y, double heightM) {
    return Cities.of(Cities.box("tower", 40, y - 10, 60, y + 10, 0, heightM));
  }

  private static NoFlyZone zone(double northM, Limit floor, Limit ceiling) {
    return new NoFlyZone(
        "z",
        (Polygon) new GeometryFactory().toGeometry(new Envelope(40, 60, -10, northM)),
        floor,
        ceiling);
  }

  @Test
  void aLowBuildingLeavesItClear() {
    assertThat(home(tower(0, 20), List.of(), DETOUR))
        .isEqualTo(new WayHome(Optional.empty(), Optional.empty(), OptionalInt.of(30), true, 40));
  }

  @Test
  void aTowerIsPassedAtTheClearanceIfTheCeilingAllows() {
    WayHome way = home(tower(0, 80), List.of(), DETOUR);
    assertThat(way.fromHover()).contains("the building tower");
    assertThat(way.safeHeightM()).hasValue(85);
    WayHome tall = home(tower(0, 150), List.of(), DETOUR);
    assertThat(tall.leastHeightM()).hasValue(155);
    assertThat(tall.safeHeightM()).isEmpty();
  }

  @Test
  void aWayThatIsClearFromTheHoverMayBeBlockedFromTheRoute() {
    WayHome way = home(tower(30, 80), List.of(), DETOUR);
    assertThat(way.fromHover()).isEmpty();
    assertThat(way.fromRoute()).contains("the building tower");
    assertThat(way.safeHeightM()).hasValue(85);
  }

  @Test
  void aHillBlocksIt() {
    Grid grid = new Grid(-205, -205, 10, 41, 41);
    float[] elevationsM = new float[grid.size()];
    elevationsM[20 * 41 + 25] = 60;
    City hill = City.of(Cities.FRAME, List.of(), Terrain.of(grid, elevationsM), "");
    WayHome way = home(hill, List.of(), DETOUR);
    assertThat(way.fromHover()).contains("the terrain");
    assertThat(way.safeHeightM()).hasValue(65);
  }

  @Test
  void aFencedZoneBlocksItAtEveryHeightAndAnotherOnlyAtItsOwn() {
    City city = tower(0, 5);
    WayHome closed = home(city, List.of(zone(10, Limit.NO_FLOOR, Limit.NO_CEILING)), DETOUR);
    assertThat(closed.fromHover()).contains("the no-fly zone z");
    assertThat(closed.leastHeightM()).isEmpty();
    Limit low = new Limit(20, Reference.AGL);
    assertThat(home(city, List.of(zone(10, Limit.NO_FLOOR, low)), DETOUR).fromHover())
        .contains("its own fence");
    assertThat(home(city, List.of(zone(70, Limit.NO_FLOOR, low)), DETOUR).safeHeightM())
        .hasValue(30);
  }

  @Test
  void aHoverBesideAZoneHasAClearWayHome() {
    NoFlyZone zone = zone(10, Limit.NO_FLOOR, Limit.NO_CEILING);
    assertThat(home(tower(0, 5), List.of(zone), List.of(new Point3(39.999, 0, 40))).fromRoute())
        .isEmpty();
  }

  @Test
  void aDroneCannotClimbOverATowerIntoAZone() {
    NoFlyZone overhead = zone(70, new Limit(60, Reference.AGL), new Limit(70, Reference.AGL));
    assertThat(home(tower(0, 80), List.of(overhead), DETOUR).leastHeightM()).isEmpty();
  }
}
