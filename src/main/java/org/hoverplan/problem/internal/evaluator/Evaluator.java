package org.hoverplan.problem.internal.evaluator;

import com.google.errorprone.annotations.FormatMethod;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.Door;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Evaluation;
import org.hoverplan.problem.IllegalPlanException;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.LinkTable;
import org.hoverplan.problem.Service;
import org.hoverplan.radio.Decibels;

/** One problem's constraints and objective. The airspace is checked by the instance. */
@Door
public abstract class Evaluator {
  /** The relative slack of a constraint, for plans that were saved with rounded numbers. */
  protected static final double SLACK = 1e-6;

  protected final Instance instance;
  protected final int users;
  protected final int drones;

  protected Evaluator(Instance instance) {
    this.instance = instance;
    users = instance.users().size();
    drones = instance.drones().size();
  }

  /** The evaluator of the instance's problem. */
  public static Evaluator of(Instance instance) {
    return instance.problem().definition().evaluator(instance);
  }

  public final Association bestAssociation(LinkTable links) {
    return drones == 0 ? Association.none(users) : associate(links);
  }

  /** The objective under the best association, wherever the drones are. */
  public final double bestObjective(LinkTable links) {
    return evaluate(links, bestAssociation(links)).objective();
  }

  /** Throws {@link IllegalPlanException} at the first broken constraint. */
  public final Evaluation evaluate(LinkTable links, Association association) {
    if (association.userCount() != users) {
      throw illegal("The association has %d users, not %d.", association.userCount(), users);
    }
    int[] load = new int[drones];
    for (int user = 0; user < users; user++) {
      int drone = association.droneOf(user);
      if (drone < Association.UNSERVED || drone >= drones) {
        throw illegal("User %s has drone number %d, and there is none.", userId(user), drone);
      }
      if (drone != Association.UNSERVED) {
        load[drone]++;
      } else if (instance.problem().isMaxMin() && drones > 0) {
        throw illegal("User %s has no drone, and this problem serves everyone.", userId(user));
      }
    }
    return score(links, association, load);
  }

  /** The best association; there is at least one drone. */
  protected abstract Association associate(LinkTable links);

  /** {@code load} is each drone's count of users. */
  protected abstract Evaluation score(LinkTable links, Association association, int[] load);

  protected final List<Optional<Service>> services(
      Association association, IntFunction<Service> ofUser) {
    return IntStream.range(0, users)
        .mapToObj(
            user ->
                association.droneOf(user) == Association.UNSERVED
                    ? Optional.<Service>empty()
                    : Optional.of(ofUser.apply(user)))
        .toList();
  }

  /** The radio figures of a served link. */
  public record Quality(double sinr, double spectralEfficiency) {}

  protected final Service service(
      LinkTable links, int drone, int user, Quality quality, double bandwidthHz, double rateBps) {
    Point3 from = links.positions().get(drone);
    Point3 to = instance.users().get(user).position();
    return new Service(
        drone,
        instance.channel().losProbability(from, to),
        -Decibels.fromRatio(instance.channel().pathGain(from, to)),
        Decibels.fromRatio(Math.max(quality.sinr(), 1e-30)),
        quality.spectralEfficiency(),
        bandwidthHz,
        rateBps);
  }

  /** The downlink's quality, which must reach the least spectral efficiency. */
  protected final Quality admitted(LinkTable links, int drone, int user, double least) {
    double efficiency = links.spectralEfficiency(drone, user);
    if (efficiency < least * (1 - SLACK)) {
      throw illegal(
          "User %s gets %s bit/s/Hz from drone %s, below the minimum of %s.",
          userId(user), Decimals.digits(efficiency, 6), droneId(drone), Decimals.digits(least, 6));
    }
    return new Quality(links.sinr(drone, user), efficiency);
  }

  protected static double worstEfficiency(List<Optional<Service>> services) {
    return services.stream()
        .mapToDouble(service -> service.map(Service::spectralEfficiency).orElse(0.0))
        .min()
        .orElse(0);
  }

  protected final String userId(int user) {
    return instance.users().get(user).id();
  }

  protected final String droneId(int drone) {
    return instance.drones().get(drone).id();
  }

  @FormatMethod
  protected static IllegalPlanException illegal(String format, Object... values) {
    return new IllegalPlanException(String.format(Locale.ROOT, format, values));
  }
}
