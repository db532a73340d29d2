package org.hoverplan.problem;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A legal plan's score, from which every reported figure follows.
 *
 * @param objective in the problem's {@linkplain Problem#unit unit}
 * @param services one for each user, empty where it is not served
 */
public record Evaluation(double objective, List<Optional<Service>> services) {
  /** What one drone or tower carries. */
  public record Load(int users, double usedBandwidthHz, double rateBps) {}

  public Evaluation {
    services = List.copyOf(services);
  }

  /** How many users have a drone or a tower. */
  public int servedUsers() {
    return (int) served().count();
  }

  /** The sum of all users' rates, in bit/s. */
  public double sumRateBps() {
    return ratesBps().sum();
  }

  /** The lowest rate among all users, so 0 while anyone is unserved. */
  public double minRateBps() {
    return ratesBps().min().orElse(0);
  }

  /** Jain's fairness index of all users' rates, the unserved too; 0 if nobody is served. */
  public double jainIndex() {
    double squares = ratesBps().map(rate -> rate * rate).sum();
    return squares == 0 ? 0 : Math.min(1, Math.pow(sumRateBps(), 2) / (services.size() * squares));
  }

  /** The share of served users whose link is clear; with no map, its expected value. */
  public double losShare() {
    return served().mapToDouble(Service::losProbability).average().orElse(0);
  }

  /** Each user's rate, 0 for the unserved. */
  public DoubleStream ratesBps() {
    return services.stream().mapToDouble(service -> service.map(Service::rateBps).orElse(0.0));
  }

  /** What the drone with this index carries; zeros if it serves nobody. */
  public Load load(int drone) {
    return loadOf(service -> service.drone() == drone);
  }

  /** The same for the tower with this index. */
  public Load towerLoad(int tower) {
    return loadOf(service -> service.tower() == tower);
  }

  private Load loadOf(Predicate<Service> isOwn) {
    List<Service> own = served().filter(isOwn).toList();
    return new Load(
        own.size(),
        own.stream().mapToDouble(Service::bandwidthHz).sum(),
        own.stream().mapToDouble(Service::rateBps).sum());
  }

  private Stream<Service> served() {
    return services.stream().flatMap(Optional::stream);
  }
}
