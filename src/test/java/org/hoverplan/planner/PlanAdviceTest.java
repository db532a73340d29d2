package org.hoverplan.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hoverplan.city.Point3;
import org.hoverplan.problem.Instance;
import org.hoverplan.testing.Cities;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;

class PlanAdviceTest {
  /** From the user at the origin, the roof's edge is at a slope of 1.85. */
  private static final Instance BY_A_WALL =
      Instances.on(
              Cities.of(Cities.box("b", 10, -50, 30, 50, 0, 20)),
              "area=400",
              "planner=fixed",
              "drones=1",
              "bound=false")
          .withUsers(Instances.usersAt(0, 0));

  private static List<String> notes(Instance instance, Point3... drones) {
    return Planning.run(instance.withFleetOf(drones.length).startingAt(List.of(drones))).notes();
  }

  @Test
  void aLinkThatAMetreWouldBlockIsNamed() {
    assertThat(notes(BY_A_WALL, new Point3(50, 0, 100)))
        .anyMatch(note -> note.contains("would block 1 of the 1") && note.contains("u1"));
    assertThat(notes(BY_A_WALL, new Point3(20, 0, 100)))
        .noneMatch(note -> note.contains("would block"));
  }

  @Test
  void manySuchLinksAreOnlyCounted() {
    Instance four = BY_A_WALL.withUsers(Instances.usersAt(0, 0, 0, 1, 0, 2, 0, 3));

    assertThat(notes(four, new Point3(50, 0, 100)))
        .contains("A metre's move of either end would block 4 of the 4 clear serving links.");
  }

  @Test
  void whatIsToSpareIsSaid() {
    Instance apart = BY_A_WALL.with("frequency_reuse", 2);
    Point3[] drones = {new Point3(0, 0, 100), new Point3(190, 0, 30)};
    double needHz =
        Planning.run(apart.startingAt(List.of(drones[0]))).evaluation().load(0).usedBandwidthHz();
    List<String> notes = notes(apart, drones);
    assertThat(notes).contains("Drone d2 serves nobody.");
    assertThat(notes.get(0)).endsWith("One drone would do.");
    assertThat(Double.parseDouble(notes.get(0).replaceAll(".*room for (\\S+) times.*", "$1")))
        .isBetween(0.96 * 20e6 / needHz, 20e6 / needHz);
  }

  @Test
  void aDroneThatOnlyDisturbsIsNamed() {
    Instance open =
        BY_A_WALL.with("problem", "coverage").withUsers(Instances.usersAt(-100, 0, -60, 0, -20, 0));
    Point3[] drones = {new Point3(-100, 0, 30), new Point3(-20, 0, 30)};
    assertThat(notes(open, drones)).anyMatch(note -> note.contains("as well without drone d1"));
    assertThat(notes(open.with("frequency_reuse", 2), drones))
        .noneMatch(note -> note.contains("without"));
  }
}
