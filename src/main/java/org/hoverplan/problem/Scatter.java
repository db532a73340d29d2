package org.hoverplan.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.internal.Seeds;

/** Draws users and ground stations from the seed, outdoors and inside the area. */
record Scatter(Scenario scenario, City city, Rect area) {
  /**
   * The stream of an instance's own users. Hotspots come from it too, whatever stream fills them.
   */
  static final String OWN_USERS = "users";

  private static final int TRIES = 20_000;
  private static final int MAX_STATIONS = 10_000;

  /** A longer list begins with the shorter one, so a sweep over users only adds to them. */
  List<User> users(int count, String stream) {
    double heightM = scenario.get(InstanceKeys.USER_HEIGHT);
    double leastBps = scenario.get(InstanceKeys.DEMAND);
    double mostBps = scenario.find(InstanceKeys.MAX_DEMAND).orElse(leastBps);
    if (mostBps < leastBps) {
      throw new BadInputException(
          "max_demand_bps is below demand_bps. Raise it, or set it to none.");
    }
    SplittableRandom random = stream(stream);
    Supplier<Point3> layout =
        switch (scenario.get(InstanceKeys.USER_LAYOUT)) {
          case UNIFORM -> () -> uniform(random, heightM);
          case HOTSPOTS ->
              hotspots(stream.equals(OWN_USERS) ? random : stream(OWN_USERS), random, heightM);
        };
    List<User> users = new ArrayList<>();
    while (users.size() < count) {
      Point3 position = outdoors(layout);
      double demandBps = Math.rint(leastBps + (mostBps - leastBps) * random.nextDouble());
      users.add(new User("u" + (users.size() + 1), position, demandBps));
    }
    return List.copyOf(users);
  }

  /** The survivors of a thinned Poisson process, which are a Poisson process themselves. */
  List<GroundStation> groundStations() {
    double squareKm = area.width() * area.depth() / 1e6;
    double expected =
        scenario.get(InstanceKeys.STATION_DENSITY)
            * squareKm
            * (1 - scenario.get(InstanceKeys.STATION_FAILURES));
    if (expected > MAX_STATIONS) {
      throw new BadInputException(
          "That is about %d ground stations, and the limit is %d. Lower ground_stations_per_km2 or shrink the area."
              .formatted(Math.round(expected), MAX_STATIONS));
    }
    double heightM = scenario.get(InstanceKeys.STATION_HEIGHT);
    double powerDbm = scenario.get(InstanceKeys.STATION_POWER);
    SplittableRandom random = stream("ground stations");
    List<GroundStation> stations = new ArrayList<>();
    for (double time = gap(random); time < expected; time += gap(random)) {
      Point3 position = outdoors(() -> uniform(random, heightM));
      stations.add(new GroundStation("g" + (stations.size() + 1), position, powerDbm));
    }
    return stations;
  }

  private SplittableRandom stream(String name) {
    return Seeds.stream(scenario.get(InstanceKeys.SEED), name);
  }

  private static double gap(SplittableRandom random) {
    return -Math.log(1 - random.nextDouble());
  }

  private Supplier<Point3> hotspots(
      SplittableRandom ofCentres, SplittableRandom random, double heightM) {
    double spreadM = scenario.get(InstanceKeys.HOTSPOT_SPREAD);
    List<Point3> centres =
        Stream.generate(() -> outdoors(() -> uniform(ofCentres, heightM)))
            .limit(scenario.get(InstanceKeys.HOTSPOTS))
            .toList();
    return () -> {
      Point3 centre = centres.get((int) (random.nextDouble() * centres.size()));
      return city.pointAt(
          centre.x() + spreadM * Seeds.gaussian(random),
          centre.y() + spreadM * Seeds.gaussian(random),
          heightM);
    };
  }

  private Point3 uniform(SplittableRandom random, double heightM) {
    return city.pointAt(
        area.minX() + area.width() * random.nextDouble(),
        area.minY() + area.depth() * random.nextDouble(),
        heightM);
  }

  private Point3 outdoors(Supplier<Point3> draw) {
    for (int tries = 0; tries < TRIES; tries++) {
      Point3 point = draw.get();
      if (area.contains(point.x(), point.y()) && city.buildingAt(point).isEmpty()) {
        return point;
      }
    }
    throw new BadInputException(
        "No outdoor ground was found in the area. Give a larger area, or a users file.");
  }
}
