package org.hoverplan.problem.internal.evaluator;

import com.google.errorprone.annotations.FormatMethod;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.Door;
import org.hoverplan.internal.Parallel;
import org.hoverplan.network.DroneLimit;
import org.hoverplan.network.internal.GroundSignals;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Evaluation;
import org.hoverplan.problem.IllegalPlanException;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.LinkTable;
import org.hoverplan.problem.Service;
import org.hoverplan.radio.Channel;
import org.hoverplan.radio.Decibels;

/**
 * One problem's constraints and objective. The airspace is checked by the instance. Threads may
 * share it.
 */
@Door
public abstract class Evaluator {
  /** The relative slack of a constraint, for plans that were saved with rounded numbers. */
  protected static final double SLACK = 1e-6;

  private static final int LINKS_FOR_THREADS = 5000;

  protected final Instance instance;
  protected final int users;
  protected final int drones;

  /** The drones and then the towers, which is how a cell is numbered here. */
  protected final int cells;

  private final int[] everyDrone;

  protected Evaluator(Instance instance) {
    this.instance = instance;
    users = instance.users().size();
    drones = instance.drones().size();
    cells = drones + instance.towers().size();
    everyDrone = IntStream.range(0, drones).toArray();
  }

  public final Association bestAssociation(LinkTable links) {
    return cells == 0 ? Association.none(users) : associate(links);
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
    int[] load = new int[cells];
    for (int user = 0; user < users; user++) {
      int drone = association.droneOf(user);
      if (drone < Association.UNSERVED || drone >= drones) {
        throw illegal("User %s has drone number %d, and there is none.", userId(user), drone);
      }
      int tower = association.towerOf(user);
      if (tower != Association.UNSERVED
          && (tower < 0 || drones + tower >= cells || !instance.towers().get(tower).isUp())) {
        throw illegal("User %s has tower number %d, and no such tower is up.", userId(user), tower);
      }
      if (tower != Association.UNSERVED && drone != Association.UNSERVED) {
        throw illegal("User %s has both a drone and a tower.", userId(user));
      }
      if (association.isServed(user)) {
        load[cellOf(association, user)]++;
      } else if (instance.problem().isMaxMin() && drones > 0) {
        throw illegal("User %s has no drone, and this problem serves everyone.", userId(user));
      }
    }
    return score(links, association, load);
  }

  /** What keeps each drone from serving more; empty if the problem does not say. */
  public List<DroneLimit> limits(LinkTable links, Association association) {
    return List.of();
  }

  /** The best association; there is at least one cell. */
  protected abstract Association associate(LinkTable links);

  /** {@code load} is each cell's count of users. */
  protected abstract Evaluation score(LinkTable links, Association association, int[] load);

  protected final List<Optional<Service>> services(
      Association association, IntFunction<Service> ofUser) {
    List<Optional<Service>> services = new ArrayList<>(users);
    for (int user = 0; user < users; user++) {
      services.add(association.isServed(user) ? Optional.of(ofUser.apply(user)) : Optional.empty());
    }
    return services;
  }

  /** The radio figures of a served link. */
  public record Quality(double sinr, double spectralEfficiency) {}

  protected final Service service(
      LinkTable links, int cell, int user, Quality quality, double bandwidthHz, double rateBps) {
    boolean isDrone = cell < drones;
    Point3 to = instance.users().get(user).position();
    Channel channel = instance.channel();
    return new Service(
        isDrone ? cell : Association.UNSERVED,
        isDrone ? links.losProbability(cell, user) : channel.losProbability(towerAt(cell), to),
        -Decibels.fromRatio(
            isDrone ? links.pathGain(cell, user) : channel.pathGain(towerAt(cell), to)),
        Decibels.fromRatio(Math.max(quality.sinr(), 1e-30)),
        quality.spectralEfficiency(),
        bandwidthHz,
        rateBps,
        isDrone ? Association.UNSERVED : cell - drones);
  }

  private Point3 towerAt(int cell) {
    return instance.towers().get(cell - drones).position();
  }

  /** The cell of a user that is served. */
  protected final int cellOf(Association association, int user) {
    return association.towerOf(user) == Association.UNSERVED
        ? association.droneOf(user)
        : drones + association.towerOf(user);
  }

  /** From each user's cell, or {@link Association#UNSERVED}. */
  protected final Association associationOf(int[] cellOfUser) {
    return cells == drones
        ? Association.of(cellOfUser)
        : Association.of(
                Arrays.stream(cellOfUser)
                    .map(cell -> cell < drones ? cell : Association.UNSERVED)
                    .toArray())
            .withTowers(
                Arrays.stream(cellOfUser)
                    .map(cell -> cell < drones ? Association.UNSERVED : cell - drones)
                    .toArray());
  }

  /** Calls the body for each user, on all cores if there is enough to do. */
  protected final void forEachUser(IntConsumer body) {
    if ((long) users * cells >= LINKS_FOR_THREADS || !instance.downlink().fading().isNone()) {
      Parallel.forEach(users, body);
    } else {
      for (int user = 0; user < users; user++) {
        body.accept(user);
      }
    }
  }

  /**
   * The cells that might serve the user: every drone, and its best few towers. Not to be changed.
   */
  protected final int[] cellsNear(int user) {
    List<GroundSignals.TowerLink> towers = instance.groundSignals().towerLinks(user);
    if (towers.isEmpty()) {
      return everyDrone;
    }
    int[] near = new int[drones + towers.size()];
    for (int i = 0; i < near.length; i++) {
      near[i] = i < drones ? i : drones + towers.get(i - drones).tower();
    }
    return near;
  }

  protected final double bandwidthHz(int cell) {
    return cell < drones
        ? instance.drones().get(cell).bandwidthHz()
        : instance.towers().get(cell - drones).bandwidthHz();
  }

  /** As in "drone d1" or "tower north". */
  protected final String cellName(int cell) {
    return cell < drones
        ? "drone " + droneId(cell)
        : "tower " + instance.towers().get(cell - drones).id();
  }

  /** The downlink's quality, which must reach the least spectral efficiency. */
  protected final Quality admitted(LinkTable links, int cell, int user, double least) {
    double efficiency = links.spectralEfficiency(cell, user);
    if (efficiency < least * (1 - SLACK)) {
      throw illegal(
          "User %s gets %s bit/s/Hz from %s, below the minimum of %s.",
          userId(user), Decimals.digits(efficiency, 6), cellName(cell), Decimals.digits(least, 6));
    }
    return new Quality(links.sinr(cell, user), efficiency);
  }

  protected static double sumOver(
      List<Optional<Service>> services, ToDoubleFunction<Service> figure) {
    DoubleSummaryStatistics sum = new DoubleSummaryStatistics();
    services.forEach(service -> service.ifPresent(own -> sum.accept(figure.applyAsDouble(own))));
    return sum.getSum();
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
