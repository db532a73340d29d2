package org.hoverplan.problem.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.Spelling;
import org.hoverplan.city.Point3;
import org.hoverplan.network.Tower;
import org.hoverplan.problem.Drone;
import org.hoverplan.problem.GroundStation;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.Problem;
import org.hoverplan.problem.User;

/** Refuses keys, users, drones and stations from which no sound instance can be made. */
public final class InstanceChecks {
  public static final KeyCatalogue KEYS =
      ServiceLoader.load(KeyCatalogue.class, InstanceChecks.class.getClassLoader())
          .findFirst()
          .orElseThrow();

  private InstanceChecks() {}

  /**
   * Checks the keys that differ from the accepted scenario's.
   *
   * @param mayLackOwner keys that may be unknown, unless they look like a slip for a known one
   * @param own the keys of an unregistered planner and path-loss model
   * @return those of {@code mayLackOwner} that are still unknown
   */
  public static Set<String> keys(
      Scenario scenario, Scenario accepted, Set<String> mayLackOwner, List<Setting<?>> own) {
    if (scenario
        .given()
        .keySet()
        .containsAll(List.of(InstanceKeys.USERS.key(), InstanceKeys.CROWD.key()))) {
      throw new BadInputException(
          "Both users and crowd are given. Keep users if their positions are known, and crowd if not.");
    }
    Map<String, String> changed = new TreeMap<>(scenario.given());
    changed.entrySet().removeAll(accepted.given().entrySet());
    if (changed.isEmpty()) {
      return Set.of();
    }
    Map<String, Setting<?>> known = KEYS.known();
    own.forEach(setting -> known.put(setting.key(), setting));
    Set<String> unowned = new HashSet<>();
    changed.forEach(
        (key, value) -> {
          if (mayLackOwner.contains(key)
              && !known.containsKey(key)
              && !looksMistyped(key, known.keySet())) {
            unowned.add(key);
          } else {
            Setting.check(known, key, value);
          }
        });
    return Set.copyOf(unowned);
  }

  /** Whether the key is close to a known one, or has the prefix of one, such as "skysearch.". */
  private static boolean looksMistyped(String key, Set<String> known) {
    String prefix = key.substring(0, key.indexOf('.') + 1);
    return Spelling.closest(key, known).isPresent()
        || (!prefix.isEmpty() && known.stream().anyMatch(each -> each.startsWith(prefix)));
  }

  /** The builder reads no files, so what was read must still be what the scenario names. */
  public static void files(Scenario scenario, Scenario read) {
    scenario
        .given()
        .forEach(
            (key, value) -> {
              if (!value.equals(read.given().get(key)) && KEYS.isAboutFiles(key, value)) {
                throw needsFiles(key);
              }
            });
  }

  public static BadInputException needsFiles(String key) {
    return new BadInputException(
        key
            + " is about files, and an instance is built without reading any. Put it in the scenario, and call Scenarios.load or Scenarios.builder.");
  }

  public static void users(List<User> users) {
    distinct("users", users, User::id);
    for (User user : users) {
      position(user);
      if (!(user.demandBps() >= 0 && Double.isFinite(user.demandBps()))) {
        throw new BadInputException(
            "The demand of user %s is %s bit/s. Give a finite number, 0 or more."
                .formatted(user.id(), user.demandBps()));
      }
    }
  }

  public static void position(User user) {
    finite("user", user.id(), user.position());
  }

  public static void drones(List<Drone> drones, Problem problem) {
    distinct("drones", drones, Drone::id);
    for (Drone drone : drones) {
      finitePower("drone", drone.id(), drone.powerDbm());
      positiveBandwidth("drone", drone.id(), drone.bandwidthHz());
      if (drone.quota() < 1 && problem.definition().settings().contains(InstanceKeys.QUOTA)) {
        throw new BadInputException(
            "The quota of drone %s is %d. Give 1 or more.".formatted(drone.id(), drone.quota()));
      }
    }
  }

  public static void stations(List<GroundStation> stations) {
    distinct("ground stations", stations, GroundStation::id);
    for (GroundStation station : stations) {
      finite("ground station", station.id(), station.position());
      finitePower("ground station", station.id(), station.powerDbm());
    }
  }

  public static void anchors(List<ListedNodes.ListedAnchor> anchors) {
    anchors.forEach(anchor -> finite("anchor", anchor.id(), anchor.place().point()));
  }

  public static void towers(List<Tower> towers) {
    distinct("towers", towers, Tower::id);
    for (Tower tower : towers) {
      finite("tower", tower.id(), tower.position());
      finitePower("tower", tower.id(), tower.powerDbm());
      positiveBandwidth("tower", tower.id(), tower.bandwidthHz());
      if (tower
          .sector()
          .filter(sector -> !Double.isFinite(sector.azimuthDeg() + sector.tiltDeg()))
          .isPresent()) {
        throw new BadInputException(
            "The azimuth or tilt of tower " + tower.id() + " is not a finite number.");
      }
    }
  }

  private static void positiveBandwidth(String kind, String id, double bandwidthHz) {
    if (!(bandwidthHz > 0 && Double.isFinite(bandwidthHz))) {
      throw new BadInputException(
          "The bandwidth of %s %s is %s Hz. Give a finite number above 0."
              .formatted(kind, id, bandwidthHz));
    }
  }

  private static <T> void distinct(String kind, List<T> items, Function<T, String> idOf) {
    Set<String> ids = new HashSet<>();
    for (T item : items) {
      if (!ids.add(idOf.apply(item))) {
        throw new BadInputException(
            "Two %s have the id '%s'. Give each its own.".formatted(kind, idOf.apply(item)));
      }
    }
  }

  private static void finite(String kind, String id, Point3 position) {
    if (!Double.isFinite(position.x() + position.y() + position.z())) {
      throw new BadInputException(
          "The position of %s %s is %s. Give finite metres.".formatted(kind, id, position));
    }
  }

  private static void finitePower(String kind, String id, double powerDbm) {
    if (!Double.isFinite(powerDbm)) {
      throw new BadInputException(
          "The power of %s %s is %s dBm. Give a finite number.".formatted(kind, id, powerDbm));
    }
  }
}
