package org.hoverplan.flight.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.city.Building;
import org.hoverplan.city.City;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.city.Terrain;
import org.hoverplan.testing.Cities;
import org.junit.jupiter.api.Test;

class CableSpaceTest {
  private static final double SAMPLE_M = 0.05;

  private static CableSpace space(City city, double angleDeg, Router.Zone... zones) {
    return new CableSpace(city, List.of(zones), 100, angleDeg, 2);
  }

  private static Cable cable(double x, double z, double droneX, double droneZ) {
    return new Cable("", new Point3(x, 0, z), new Point3(droneX, 0, droneZ));
  }

  /** The least distance from points all along the cable and its take-off to any of the boxes. */
  private static double sampledGapM(City city, Cable cable) {
    List<Rect> boxes =
        IntStream.range(0, city.buildingCount()).mapToObj(city.footprints()::bounds).toList();
    double gapM = Double.POSITIVE_INFINITY;
    for (Leg leg : Stream.concat(Leg.along(cable.route()), Stream.of(cable.line())).toList()) {
      double steps = Math.ceil(leg.lengthM() / SAMPLE_M);
      for (int step = 0; step <= steps; step++) {
        Point3 at = leg.at(step / steps);
        for (int i = 0; i < boxes.size(); i++) {
          Rect box = boxes.get(i);
          double x = Math.max(0, Math.max(box.minX() - at.x(), at.x() - box.maxX()));
          double y = Math.max(0, Math.max(box.minY() - at.y(), at.y() - box.maxY()));
          double z = Math.max(0, Math.max(city.baseZ(i) - at.z(), at.z() - city.topZ(i)));
          gapM = Math.min(gapM, Math.sqrt(x * x + y * y + z * z));
        }
      }
    }
    return gapM;
  }

  @Test
  void agreesWithPointsAllAlongTheCable() {
    SplittableRandom random = new SplittableRandom(5);
    City city =
        Cities.of(
            IntStream.range(0, 14)
                .mapToObj(
                    i -> {
                      double x = random.nextDouble(-70, 60);
                      double y = random.nextDouble(-70, 60);
                      double baseM = i % 3 == 0 ? random.nextDouble(4, 50) : 0;
                      return Cities.box(
                          "b" + i,
                          x,
                          y,
                          x + random.nextDouble(1, 25),
                          y + random.nextDouble(1, 25),
                          baseM,
                          baseM + random.nextDouble(1, 70));
                    })
                .toArray(Building[]::new));
    CableSpace space = space(city, 60);
    int[] clearAndBlocked = new int[2];
    for (int trial = 0; trial < 4000; trial++) {
      Point3 anchor = new Point3(random.nextDouble(-60, 60), random.nextDouble(-60, 60), 0);
      Point3 drone =
          new Point3(
              anchor.x() + random.nextDouble(-45, 45),
              anchor.y() + random.nextDouble(-45, 45),
              random.nextDouble(10, 105));
      double lengthM = anchor.distanceTo(drone);
      boolean reaches = lengthM <= 100 && Math.toDegrees(Math.asin(drone.z() / lengthM)) >= 60;
      assertThat(space.reaches(anchor, drone)).isEqualTo(reaches);
      assertThat(space.reaches(anchor, space.drawnIn(anchor, drone))).isTrue();
      Cable cable = new Cable("", anchor, drone);
      double gapM = reaches ? sampledGapM(city, cable) : 2;
      if (Math.abs(gapM - 2) > SAMPLE_M) {
        assertThat(space.isClear(cable)).as("%s, %s m off", cable, gapM).isEqualTo(gapM > 2);
        clearAndBlocked[gapM > 2 ? 0 : 1]++;
      }
    }
    assertThat(Math.min(clearAndBlocked[0], clearAndBlocked[1])).isGreaterThan(300);
  }

  @Test
  void aRoofAnchorMayTouchItsOwnRoofButNotWhatStandsOnIt() {
    CableSpace space =
        space(
            Cities.of(
                Cities.box("own", -20, -20, 0, 20, 0, 30),
                Cities.box("same roof", 0, -20, 20, 20, 0, 30),
                Cities.box("lift", 10, -3, 14, 3, 30, 36)),
            60);
    assertThat(space.isClear(cable(-1, 30, 20, 100))).isTrue();
    assertThat(space.isClear(cable(8.5, 30, -10, 100))).isFalse();
    // It passes the lift's edge at 4 sin 60° - 6 cos 60° = 0.46 m.
    assertThat(space.isClear(cable(6, 30, 36, 82))).isFalse();
    assertThat(space.isClear(cable(6, 30, 6, 82))).isTrue();
  }

  @Test
  void theTakeOffMustBeClearToo() {
    // The cable passes this canopy at 2.3 m, and the take-off ends 1.5 m under it.
    CableSpace space = space(Cities.of(Cities.box("canopy", -9, -9, 0, 9, 4.6, 5)), 60);
    assertThat(space.isClear(cable(0, 0, 30, 52))).isFalse();
    assertThat(space.isClear(cable(1.5, 0, 31.5, 52))).isTrue();
  }

  @Test
  void aCableStaysOutOfZonesAndTheGround() {
    Router.Zone low =
        new Router.Zone(
            Cities.box("", 10, -5, 15, 5, 0, 1).footprint(),
            ground -> ground,
            ground -> ground + 30);
    assertThat(space(Cities.of(), 60, low).isClear(cable(0, 0, 40, 80))).isFalse();
    assertThat(space(Cities.of(), 60, low).isClear(cable(0, 0, 25, 80))).isTrue();

    // A ridge of 25 m at x = 10.
    Terrain ridge = Terrain.of(new Grid(-5, -10, 10, 3, 2), new float[] {0, 25, 0, 0, 25, 0});
    CableSpace hilly = space(City.of(Cities.FRAME, List.of(), ridge, ""), 60);
    assertThat(hilly.isClear(cable(0, 0, 30, 70))).isFalse();
    assertThat(hilly.isClear(cable(0, 0, 30, 80))).isTrue();
  }
}
