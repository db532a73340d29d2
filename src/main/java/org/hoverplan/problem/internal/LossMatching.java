package org.hoverplan.problem.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.city.Point3;
import org.hoverplan.problem.Drone;
import org.hoverplan.problem.User;
import org.hoverplan.problem.internal.ListedNodes.ListedLoss;
import org.hoverplan.radio.GivenLosses;

/**
 * Matches listed losses to an instance's transmitters and users by their ids. Every drone needs a
 * loss to every user. A tower or a ground station has them all, or none.
 */
public final class LossMatching {
  /** The key of a file of losses, which {@code FileKeys} declares. */
  public static final String KEY = "losses";

  private final String source;
  private final Map<String, Point3> users = new LinkedHashMap<>();
  private final Map<String, Point3> transmitters = new LinkedHashMap<>();
  private final Set<String> ambiguous = new HashSet<>();
  private final Set<String> needingAll = new LinkedHashSet<>();

  private LossMatching(Scenario scenario) {
    source = scenario.given().getOrDefault(KEY, KEY).replaceFirst(".*[/\\\\]", "");
  }

  /** The losses by position. {@code masts} are the ids and places of towers and ground stations. */
  public static GivenLosses of(
      InstanceSpec spec,
      List<User> users,
      List<Drone> drones,
      List<Map.Entry<String, Point3>> masts) {
    LossMatching matching = new LossMatching(spec.scenario());
    List<Point3> starts = spec.inputs().given().startsIn(spec.scenario(), spec.inputs().city());
    if (starts.size() != drones.size()) {
      throw new BadInputException(
              matching.source
                  + " scores drones at given positions, and these have none. Give a saved plan, or a file of drones with the columns id,lon,lat,height_m.")
          .onCommandLine("Give it as --drones FILE.");
    }
    users.forEach(user -> matching.users.put(user.id(), user.position()));
    for (int drone = 0; drone < drones.size(); drone++) {
      matching.add(drones.get(drone).id(), starts.get(drone));
      matching.needingAll.add(drones.get(drone).id());
    }
    masts.forEach(mast -> matching.add(mast.getKey(), mast.getValue()));
    return matching.match(spec.inputs().given().losses());
  }

  private void add(String id, Point3 position) {
    if (transmitters.putIfAbsent(id, position) != null) {
      ambiguous.add(id);
    }
  }

  private GivenLosses match(List<ListedLoss> rows) {
    Map<Point3, Map<Point3, GivenLosses.Loss>> byReceiver = new HashMap<>();
    Set<List<String>> listed = new HashSet<>();
    for (ListedLoss row : rows) {
      Point3 from = find(transmitters, row.transmitter(), "drone or tower");
      Point3 to = find(users, row.user(), "user");
      if (ambiguous.contains(row.transmitter())) {
        throw new BadInputException(
            "%s names '%s', which is the id of two transmitters. Give each its own."
                .formatted(source, row.transmitter()));
      }
      GivenLosses.Loss earlier =
          byReceiver.computeIfAbsent(to, unused -> new LinkedHashMap<>()).put(from, row.loss());
      if (earlier != null && !earlier.equals(row.loss())) {
        throw new BadInputException(
            "%s: the pair %s:%s has the same two ends as another pair, and a different loss. Make them agree, or move one."
                .formatted(source, row.transmitter(), row.user()));
      }
      listed.add(List.of(row.transmitter(), row.user()));
      needingAll.add(row.transmitter());
    }
    requireAll(listed);
    return new GivenLosses(source, byReceiver);
  }

  private Point3 find(Map<String, Point3> positions, String id, String kind) {
    Point3 position = positions.get(id);
    if (position == null) {
      throw new BadInputException(
          "%s names the %s '%s', and the plan has none of that id. Its ids begin %s. Remove those rows, or correct the id."
              .formatted(source, kind, id, positions.keySet().stream().limit(3).toList()));
    }
    return position;
  }

  private void requireAll(Set<List<String>> listed) {
    long pairs = (long) needingAll.size() * users.size();
    for (String transmitter : needingAll) {
      for (String user : users.keySet()) {
        if (!listed.contains(List.of(transmitter, user))) {
          throw new BadInputException(
              "%s lacks %d of the %d pairs, the first being %s:%s. Give each a row, with a loss of inf where there is no path."
                  .formatted(source, pairs - listed.size(), pairs, transmitter, user));
        }
      }
    }
  }
}
