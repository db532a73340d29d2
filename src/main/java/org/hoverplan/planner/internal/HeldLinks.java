package org.hoverplan.planner.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hoverplan.city.Point3;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.User;
import org.hoverplan.radio.Channel;
import org.hoverplan.sight.FixedUsers;

/**
 * A smooth model of the gains near given drone positions. On a map each link stays as clear or
 * blocked as it is there, so a solver meets no jump at a shadow's edge; the model is exact at those
 * positions. The statistical channel is smooth already, and is its own model.
 */
public final class HeldLinks {
  private final Channel channel;
  private final List<Point3> users;

  /** By drone and user. Both are empty on the statistical channel. */
  private final List<boolean[]> clear = new ArrayList<>();

  /** The true gain over the cheap stand-in's, which is 1 unless the path-loss model is costly. */
  private final List<double[]> corrections = new ArrayList<>();

  public HeldLinks(Instance instance, List<Point3> positions) {
    Channel truth = instance.channel();
    channel = truth.standIn();
    users = instance.users().stream().map(User::position).toList();
    if (instance.sight().isEmpty()) {
      return;
    }
    FixedUsers sight = FixedUsers.of(instance.sight().get(), users, positions.size());
    for (Point3 drone : positions) {
      boolean[] seen = sight.inSightOf(drone);
      double[] correction = new double[seen.length];
      for (int user = 0; user < seen.length; user++) {
        double modelled = channel.gain(drone, users.get(user), seen[user]);
        correction[user] =
            modelled > 0 ? truth.gain(drone, users.get(user), seen[user]) / modelled : 1;
      }
      clear.add(seen);
      corrections.add(correction);
    }
  }

  /** Each user's gain from the drone, were it at this position. */
  public double[] gainsFrom(int drone, Point3 position) {
    double[] gains = new double[users.size()];
    Arrays.setAll(
        gains,
        user ->
            clear.isEmpty()
                ? channel.gain(position, users.get(user))
                : corrections.get(drone)[user]
                    * channel.gain(position, users.get(user), clear.get(drone)[user]));
    return gains;
  }
}
