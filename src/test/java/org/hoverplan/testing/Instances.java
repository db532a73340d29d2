package org.hoverplan.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hoverplan.Scenario;
import org.hoverplan.city.Building;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.io.Scenarios;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.User;
import org.hoverplan.sight.LineOfSight;

/** Small instances, written as "key=value" settings. */
public final class Instances {
  private Instances() {}

  public static Scenario scenario(String... settings) {
    Scenario scenario = Scenario.defaults();
    for (String setting : settings) {
      String[] parts = setting.split("=", 2);
      scenario = scenario.with(parts[0], parts[1]);
    }
    return scenario;
  }

  /** With no map, on the statistical channel. */
  public static Instance of(String... settings) {
    return Scenarios.load(scenario(settings));
  }

  public static Instance on(City city, String... settings) {
    return Scenarios.load(scenario(settings), LineOfSight.over(city));
  }

  /** Users at 1.5 m that each demand 1 Mbit/s, from x, y, x, y and so on. */
  public static List<User> usersAt(double... xy) {
    return IntStream.range(0, xy.length / 2)
        .mapToObj(i -> new User("u" + (i + 1), new Point3(xy[2 * i], xy[2 * i + 1], 1.5), 1e6))
        .toList();
  }

  /** Six by six blocks, 40 m wide and 10 to 70 m high, between 20 m streets, about the origin. */
  public static City blocks(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Building> buildings = new ArrayList<>();
    for (int x = -170; x < 170; x += 60) {
      for (int y = -170; y < 170; y += 60) {
        buildings.add(Cities.box(x + "," + y, x, y, x + 40, y + 40, 0, random.nextDouble(10, 70)));
      }
    }
    return City.of(Cities.FRAME, buildings);
  }
}
