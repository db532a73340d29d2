package org.hoverplan.problem.internal.evaluator;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.internal.Decimals;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Evaluation;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.LinkTable;
import org.hoverplan.problem.Service;
import org.hoverplan.radio.Decibels;

/**
 * A user is covered by a drone or tower whose mean signal reaches the thresholds of SINR and of
 * power, and the objective is the share of users who are. A cell's users share its band equally.
 */
final class CoverageEvaluator extends Evaluator {
  static final Setting<Double> MIN_SINR =
      Setting.number(
              "coverage.min_sinr_db", -50, 100, "coverage: the SINR at which a user is covered.")
          .withDefault("3");
  static final Setting<Double> MIN_POWER =
      Setting.number(
          "coverage.min_power_dbm",
          -200,
          50,
          "coverage: the received power that a user needs as well. Unset: any.");

  private final ServiceThreshold threshold;

  public CoverageEvaluator(Instance instance) {
    super(instance);
    threshold = threshold(instance.scenario());
  }

  static ServiceThreshold threshold(Scenario scenario) {
    return new ServiceThreshold(
        0,
        Decibels.toRatio(scenario.get(MIN_SINR)),
        scenario.find(MIN_POWER).map(Decibels::dbmToWatts).orElse(0.0));
  }

  /** Exact: of the cells that cover a user, the one with the best SINR. */
  @Override
  protected Association associate(LinkTable links) {
    int[] cellOfUser = new int[users];
    Arrays.fill(cellOfUser, Association.UNSERVED);
    for (int user = 0; user < users; user++) {
      double bestSinr = 0;
      for (int cell : cellsNear(user)) {
        double sinr = links.sinr(cell, user);
        if (sinr > bestSinr && threshold.admitsSignal(receivedW(links, cell, user), sinr)) {
          bestSinr = sinr;
          cellOfUser[user] = cell;
        }
      }
    }
    return associationOf(cellOfUser);
  }

  @Override
  protected Evaluation score(LinkTable links, Association association, int[] load) {
    List<Optional<Service>> services =
        services(
            association,
            user -> {
              int cell = cellOf(association, user);
              double sinr = links.sinr(cell, user);
              double signalW = receivedW(links, cell, user);
              if (!threshold.admitsSignal(signalW * (1 + SLACK), sinr * (1 + SLACK))) {
                throw illegal(
                    "User %s gets %s dBm at an SINR of %s dB from %s, which does not cover it.",
                    userId(user),
                    Decimals.places(Decibels.wattsToDbm(signalW), 2),
                    Decimals.places(Decibels.fromRatio(sinr), 2),
                    cellName(cell));
              }
              double efficiency = links.spectralEfficiency(cell, user);
              double shareHz = bandwidthHz(cell) / load[cell];
              return service(
                  links, cell, user, new Quality(sinr, efficiency), shareHz, shareHz * efficiency);
            });
    return new Evaluation((double) Arrays.stream(load).sum() / Math.max(1, users), services);
  }

  private double receivedW(LinkTable links, int cell, int user) {
    return instance
        .downlink()
        .network()
        .signalW(cell, links.gainsTo(user), instance.groundSignals().powersW(user));
  }
}
