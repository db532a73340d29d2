package org.hoverplan.planner.internal.skysearch;

import java.util.ArrayList;
import java.util.List;
import org.hoverplan.city.Building;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Parallel;
import org.hoverplan.planner.internal.search.SearchableProblem;
import org.hoverplan.planner.internal.search.TracedPosition;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.User;
import org.hoverplan.radio.Channel;
import org.hoverplan.sight.LineOfSight;
import org.jspecify.annotations.Nullable;

/**
 * Traces a position's links to all users.
 *
 * <p>With a margin, each link is probed four more times: both ends moved that far east, north, west
 * and south, under roofs raised by as much. Its loss in dB then lies between the clear and the
 * blocked one, by the share of probes that are blocked, so a link that barely clears is worth less.
 * Where one lost link sets the objective, one blocked probe is enough.
 */
final class LinkTracer {
  private static final int[] EAST = {1, 0, -1, 0};
  private static final int[] NORTH = {0, 1, 0, -1};
  private static final int USERS_A_CHUNK = 500;

  private final Channel channel;
  private final Point3[] users;
  private final double marginM;
  private final boolean strict;
  private final @Nullable LineOfSight raised;
  private final Point3[][] probes;

  LinkTracer(Instance instance, double marginM) {
    this.marginM = marginM;
    strict = SearchableProblem.of(instance).hangsOnOneLink();
    channel = instance.channel();
    users = instance.users().stream().map(User::position).toArray(Point3[]::new);
    City city = instance.city();
    raised =
        marginM > 0 && channel.sight().isPresent() ? LineOfSight.over(raised(city, marginM)) : null;
    probes = new Point3[raised == null ? 0 : users.length][EAST.length];
    for (int user = 0; user < probes.length; user++) {
      Point3 at = users[user];
      for (int i = 0; i < EAST.length; i++) {
        Point3 probe =
            city.pointAt(
                at.x() + marginM * EAST[i], at.y() + marginM * NORTH[i], city.heightOf(at));
        probes[user][i] = city.buildingAt(probe).isEmpty() ? probe : at;
      }
    }
  }

  /** Whether the gains are the channel's own. */
  boolean isExact() {
    return raised == null;
  }

  /** The work of one link, in rays. */
  int rays() {
    return isExact() ? 1 : 1 + EAST.length;
  }

  TracedPosition trace(Point3 position) {
    double[] gains = new double[users.length];
    if (users.length < 2 * USERS_A_CHUNK) {
      trace(position, gains, 0, users.length);
    } else {
      int chunks = users.length / USERS_A_CHUNK;
      Parallel.forEach(
          chunks,
          chunk ->
              trace(
                  position,
                  gains,
                  chunk * USERS_A_CHUNK,
                  chunk == chunks - 1 ? users.length : (chunk + 1) * USERS_A_CHUNK));
    }
    return new TracedPosition(position, gains);
  }

  private void trace(Point3 position, double[] gains, int from, int to) {
    for (int user = from; user < to; user++) {
      gains[user] =
          raised == null ? channel.gain(position, users[user]) : hedgedGain(raised, position, user);
    }
  }

  private double hedgedGain(LineOfSight raised, Point3 drone, int user) {
    if (channel.losProbability(drone, users[user]) == 0) {
      return channel.gain(drone, users[user], false);
    }
    int blocked = 0;
    for (int i = 0; i < EAST.length; i++) {
      Point3 moved =
          new Point3(drone.x() + marginM * EAST[i], drone.y() + marginM * NORTH[i], drone.z());
      blocked += raised.isClear(probes[user][i], moved) ? 0 : 1;
    }
    double clear = channel.gain(drone, users[user], true);
    if (blocked == 0) {
      return clear;
    }
    double lost = channel.gain(drone, users[user], false) / clear;
    return clear * (strict ? lost : Math.pow(lost, Math.sqrt((double) blocked / EAST.length)));
  }

  private static City raised(City city, double marginM) {
    List<Building> buildings = new ArrayList<>();
    for (int index = 0; index < city.buildingCount(); index++) {
      Building b = city.building(index);
      buildings.add(
          new Building(
              b.id(), b.footprint(), b.baseHeightM(), b.topHeightM() + marginM, b.heightSource()));
    }
    return city.withBuildings(buildings);
  }
}
