package org.hoverplan.problem.internal.people;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.internal.Seeds;
import org.hoverplan.problem.GroundStation;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.PopulationZone;
import org.hoverplan.problem.User;

/** Draws users and ground stations from the seed, inside the area. Threads may share it. */
public final class UserSampler {
  /**
   * The stream of an instance's own users. Hotspots come from it too, whatever stream fills them.
   */
  public static final String OWN_USERS = "users";

  private static final String OUTDOOR_GROUND = "outdoor ground";
  private static final int MAX_STATIONS = 10_000;

  private final Scenario scenario;
  private final City city;
  private final Rect area;
  private final PopulationModel population;

  public UserSampler(Scenario scenario, City city, Rect area, List<PopulationZone> density) {
    this.scenario = scenario;
    this.city = city;
    this.area = area;
    population = new PopulationModel(scenario, city, area, density);
  }

  /**
   * A longer list begins with the shorter one, so a sweep over users only adds to them. Those
   * indoors are spread evenly through it, and come from a stream of their own.
   */
  public List<User> users(int count, String stream) {
    double leastBps = scenario.get(InstanceKeys.DEMAND);
    double mostBps = scenario.find(InstanceKeys.MAX_DEMAND).orElse(leastBps);
    if (mostBps < leastBps) {
      throw new BadInputException(
          "max_demand_bps is below demand_bps. Raise it, or set it to none.");
    }
    double indoorShare = scenario.get(InstanceKeys.INDOOR_SHARE);
    SplittableRandom ofOutdoors = stream(stream);
    SplittableRandom ofIndoors = stream(stream + " indoors");
    PlaceSampler outdoors = null;
    List<User> users = new ArrayList<>();
    while (users.size() < count) {
      boolean indoors =
          Math.round((users.size() + 1) * indoorShare) > Math.round(users.size() * indoorShare);
      SplittableRandom random = indoors ? ofIndoors : ofOutdoors;
      Point3 position;
      if (indoors) {
        position = population.draw(population.indoors(), random, "floor of a building");
      } else {
        outdoors =
            outdoors != null
                ? outdoors
                : layout(stream.equals(OWN_USERS) ? random : stream(OWN_USERS));
        position = population.draw(outdoors, random, OUTDOOR_GROUND);
      }
      double demandBps = Math.rint(leastBps + (mostBps - leastBps) * random.nextDouble());
      users.add(new User("u" + (users.size() + 1), position, demandBps));
    }
    return List.copyOf(users);
  }

  /**
   * The survivors of a thinned Poisson process, which are a Poisson process themselves. None stands
   * in water.
   */
  public List<GroundStation> groundStations() {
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
    PlaceSampler sites =
        PlaceSampler.evenlyOver(area, city, heightM).where(population::isInTheOpen);
    for (double time = gap(random); time < expected; time += gap(random)) {
      Point3 position = population.draw(sites, random, OUTDOOR_GROUND);
      if (population.isHabitable(position)) {
        stations.add(new GroundStation("g" + (stations.size() + 1), position, powerDbm));
      }
    }
    return stations;
  }

  private SplittableRandom stream(String name) {
    return Seeds.stream(scenario.get(InstanceKeys.SEED), name);
  }

  private static double gap(SplittableRandom random) {
    return -Math.log(1 - random.nextDouble());
  }

  private PlaceSampler layout(SplittableRandom ofHotspots) {
    return switch (scenario.get(InstanceKeys.USER_LAYOUT)) {
      case UNIFORM, STREETS -> population.outdoors();
      case HOTSPOTS ->
          hotspots(ofHotspots)
              .where(point -> population.isInTheOpen(point) && population.isHabitable(point));
    };
  }

  private PlaceSampler hotspots(SplittableRandom ofCentres) {
    double spreadM = scenario.get(InstanceKeys.HOTSPOT_SPREAD);
    double heightM = scenario.get(InstanceKeys.USER_HEIGHT);
    List<Point3> centres =
        Stream.generate(() -> population.draw(population.outdoors(), ofCentres, OUTDOOR_GROUND))
            .limit(scenario.get(InstanceKeys.HOTSPOTS))
            .toList();
    return random -> {
      Point3 centre = centres.get((int) (random.nextDouble() * centres.size()));
      return city.pointAt(
          centre.x() + spreadM * Seeds.gaussian(random),
          centre.y() + spreadM * Seeds.gaussian(random),
          heightM);
    };
  }
}
