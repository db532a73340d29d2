package org.hoverplan.simulation.internal.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.hoverplan.city.Point3;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.User;
import org.hoverplan.simulation.Simulator;
import org.hoverplan.testing.Cities;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;

/**
 * One drone at (0, 0, 75), with windows of 3 x 3 cells of 20 m. A tower of 105 m touches the
 * north-eastern cell, a zone holds the western one's centre, and three people stand still.
 */
class LearningEpisodeTest {
  private static Instance instance(String... settings) {
    return Instances.on(
            Cities.of(
                Cities.box("tower", 29, 29, 60, 60, 0, 105),
                Cities.box("twin", -60, -60, -59, -59, 0, 1)),
            "area=220",
            "drones=1",
            "walk_speed_mps=0",
            "minutes=1",
            "no_fly_margin_m=0")
        .toBuilder()
        .scenario(Instances.scenario(settings))
        .users(
            List.of(
                new User("a", new Point3(20, -20, 1.5), 1e6),
                new User("b", new Point3(21, -21, 1.5), 1e12),
                new User("far", new Point3(90, 0, 1.5), 1e6)))
        .noFlyZones(List.of(Cities.box("", -25, -5, -15.5, 5, 0, 1).footprint()))
        .build();
  }

  private static LearningEnvironment environment(Instance instance, String... parts) {
    return new LearningEnvironment(
        instance,
        Simulator.walking(instance),
        new Observer(instance, List.of(parts), 3, 20),
        "auto");
  }

  private static LearningEpisode observing(String part, String... settings) {
    return environment(instance(settings), part).reset(1, List.of(new Point3(0, 0, 75)));
  }

  private static void assertObserved(LearningEpisode episode, float... expected) {
    assertThat(episode.observation()).containsExactly(expected, within(1e-6f));
  }

  @Test
  void theGridsRunFromTheSouthWest() {
    float ground = -75f / 120;
    assertObserved(
        observing("heights"),
        ground,
        ground,
        ground,
        ground,
        ground,
        ground,
        ground,
        ground,
        30f / 120);
    assertObserved(observing("users"), 0, 0, (float) (Math.log(3) / Math.log(4)), 0, 0, 0, 0, 0, 0);
    assertObserved(observing("unserved"), 0, 0, 0.5f, 0, 0, 0, 0, 0, 0);
    assertObserved(observing("no_fly"), 0, 0, 0, 1, 0, 0, 0, 0, 0);
  }

  /** At 10 m/s for 2 s it would fly 20 m west, and the zone stops it after 15. */
  @Test
  void theStateHasWhatWasFlownAndNotWhatWasAsked() {
    LearningEpisode episode = observing("drones");
    double[] status = episode.step(new double[] {-7, 0, 0});
    assertObserved(episode, -15f / 110, 0, 0, -0.75f, 0, 0, 2f / 3, 1, 58f / 60);
    assertThat(status)
        .containsExactly(new double[] {2e6 / (2e6 + 1e12), 2e6, 2, 2, 0, 1}, within(1e-12));
  }

  @Test
  void aFullActionIsTheGreatestSpeedThatWay() {
    LearningEpisode episode = observing("drones", "climb_mps=3", "descent_mps=1");
    episode.step(new double[] {0, 0, 1});
    episode.step(new double[] {0, 0, -0.5});
    assertThat(episode.episode().drones().get(0).z()).isCloseTo(75 + 6 - 1, within(1e-9));
  }

  @Test
  void aSumRateIsScaledByTheFleetsBand() {
    double[] status = observing("drones", "problem=sum-rate", "bandwidth_hz=5e6").status();
    assertThat(status[0]).isPositive().isEqualTo(status[1] / 5e6);
  }

  @Test
  void followingArrivesWhereThePlannerSendsIt() {
    Instance instance =
        instance("problem=sum-rate", "planner=kmeans", "replan_s=600", "min_gain_share=0");
    LearningEpisode episode =
        environment(instance, "drones").reset(1, List.of(new Point3(90, 100, 40)));
    List<Point3> route = episode.episode().advisedRoutes().get(0).waypoints();
    assertThat(route).as("round the tower").hasSizeGreaterThan(2);
    while (!episode.episode().isOver()) {
      assertThat(episode.step(episode.followingActions())).as("no cut").endsWith(0);
    }
    assertThat(episode.episode().drones().get(0).distanceTo(route.get(route.size() - 1)))
        .isLessThan(0.01);
  }

  @Test
  void aRandomStartKeepsTheSeparationOrSaysThatItCannot() {
    List<Point3> drones =
        environment(instance("drones=12", "separation_m=55"), "drones").reset(3).episode().drones();
    assertThat(drones)
        .allMatch(one -> drones.stream().filter(other -> other.distanceTo(one) < 55).count() == 1);
    assertThatThrownBy(
            () -> environment(instance("drones=2", "separation_m=400"), "drones").reset(3))
        .hasMessageContaining("no room for 2 drones");
  }
}
