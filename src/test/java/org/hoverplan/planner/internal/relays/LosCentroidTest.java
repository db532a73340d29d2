package org.hoverplan.planner.internal.relays;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.Planning;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.User;
import org.hoverplan.sight.LosFactor;
import org.hoverplan.testing.Cities;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;

class LosCentroidTest {
  @Test
  void endsAtTheCentreOfGravityOfFormula8InWhichTheBaseStationHasNoWeight() {
    Instance instance =
        Instances.on(
            Instances.blocks(3),
            "problem=relay",
            "planner=los-centroid",
            "drones=1",
            "users=9",
            "base_station=south-west",
            "min_height_m=90",
            "max_height_m=90");
    double x = 0;
    double y = 0;
    double weights = 0;
    for (User user : instance.users()) {
      double weight =
          1
              - LosFactor.of(
                  instance.sight().orElseThrow(), user.position(), instance.airspace().area(), 90);
      x += weight * user.position().x();
      y += weight * user.position().y();
      weights += weight;
    }
    Point3 drone = Planning.run(instance).plan().positions().get(0);
    assertThat(drone.distanceTo(new Point3(x / weights, y / weights, 90))).isLessThan(1);
  }

  @Test
  void takesTheHeightThatIsBestForTheFarthestUser() {
    Instance instance =
        Instances.of(
                "problem=relay",
                "planner=los-centroid",
                "drones=1",
                "max_height_m=600",
                "power_dbm=60")
            .withUsers(Instances.usersAt(-200, 0, 200, 0, 0, 50));
    Result result = Planning.run(instance);
    Point3 drone = result.plan().positions().get(0);
    for (double offsetM : new double[] {-10, 10}) {
      Point3 other = new Point3(drone.x(), drone.y(), drone.z() + offsetM);
      assertThat(instance.evaluate(List.of(other)).objective()).isLessThan(result.objective());
    }
  }

  @Test
  void usersWhoSeeTheWholeAreaWeighAlike() {
    City farTower =
        City.of(
            Cities.FRAME,
            List.of(
                Cities.box("shed", 900, 900, 901, 901, 0, 1),
                Cities.box("hut", -901, -901, -900, -900, 0, 1)));
    Instance instance =
        Instances.on(
                farTower,
                "problem=relay",
                "planner=los-centroid",
                "drones=1",
                "area=400",
                "bound=false")
            .withUsers(Instances.usersAt(0, 0, 90, 0, 0, 60));
    assertThat(
            Planning.run(instance)
                .plan()
                .positions()
                .get(0)
                .groundDistanceTo(new Point3(30, 20, 0)))
        .isLessThan(1e-6);
  }
}
