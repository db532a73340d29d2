package org.hoverplan.simulation.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.hoverplan.city.Point3;
import org.hoverplan.network.Tower;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.User;
import org.hoverplan.testing.Cities;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MoveChoiceTest {
  /** A tower covers 100 people. The move takes the drone from covering 2 others to covering 3. */
  @ParameterizedTest
  @CsvSource({"0.4,true", "0.6,false"})
  void aGainIsMeasuredAgainstWhatTheDronesAdd(double minGainShare, boolean moves) {
    List<User> users = new ArrayList<>();
    for (int i = 0; i < 105; i++) {
      users.add(new User("u" + i, new Point3(i < 100 ? -900 : i < 102 ? 0 : 900, 0, 1.5), 1e6));
    }
    Instance instance =
        Instance.builder()
            .scenario(
                Instances.scenario(
                    "problem=coverage",
                    "coverage.min_power_dbm=-60",
                    "drones=1",
                    "power_dbm=20",
                    "area=2000",
                    "min_gain_share=" + minGainShare))
            .city(Cities.of(Cities.box("shed", 900, 900, 910, 910, 0, 20)))
            .users(users)
            .towers(List.of(new Tower("west", new Point3(-900, 0, 30), 20, 10e6)))
            .build();
    List<Point3> present = List.of(new Point3(0, 0, 40));
    List<Point3> proposed = List.of(new Point3(900, 0, 40));
    assertThat(new MoveChoice(instance, present).among(proposed))
        .isEqualTo(moves ? proposed : present);
  }
}
