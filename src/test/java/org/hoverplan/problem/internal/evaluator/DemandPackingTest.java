package org.hoverplan.problem.internal.evaluator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.problem.internal.evaluator.CellLoads.Capacities;
import org.hoverplan.problem.internal.evaluator.CellLoads.Option;
import org.hoverplan.testing.BruteForce;
import org.hoverplan.testing.Requires;
import org.hoverplan.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DemandPackingTest {
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  private static final String EXACT =
      "src/test/resources/org/hoverplan/problem/internal/evaluator/exact_packing.py";

  private final SplittableRandom random = new SplittableRandom(5);

  @SuppressWarnings("ArrayRecordComponent")
  record Case(double[] demand, Option[][] links, Capacities capacities) {
    /** Each user hears about half of the cells, and about two thirds of the demand fits. */
    static Case random(
        SplittableRandom random, int users, int drones, int towers, boolean equal, boolean capped) {
      int cells = drones + towers;
      double[] demand = random.doubles(users, 1, 3).map(drawn -> equal ? 2 : drawn).toArray();
      Option[][] links = new Option[users][];
      Arrays.setAll(
          links,
          user ->
              IntStream.range(0, cells)
                  .filter(cell -> random.nextBoolean())
                  .mapToObj(
                      cell ->
                          new Option(cell, demand[user] / Math.exp(random.nextDouble(-1.5, 1.5))))
                  .toArray(Option[]::new));
      double share = 2.0 * users / cells;
      return new Case(
          demand,
          links,
          new Capacities(
              random.doubles(cells, 0.2 * share, 0.6 * share).toArray(),
              random
                  .doubles(drones, 0.4 * share, share)
                  .map(cap -> capped ? cap : NO_LIMIT)
                  .toArray(),
              capped ? random.nextDouble(0.5, 0.9) * share * drones : NO_LIMIT));
    }

    int[] pack(boolean priced) {
      return DemandPacking.solve(new CellLoads(demand, links, capacities), priced);
    }

    /** Negative infinity if a limit is broken. */
    double served(int[] cellOf) {
      double[] hz = capacities.bandHz().clone();
      double[] bps = capacities.backhaulBps().clone();
      double gateway = capacities.gatewayBps();
      double served = 0;
      for (int user = 0; user < cellOf.length; user++) {
        int cell = cellOf[user];
        if (cell >= 0) {
          hz[cell] -=
              Arrays.stream(links[user])
                  .filter(link -> link.cell() == cell)
                  .mapToDouble(Option::needHz)
                  .findAny()
                  .orElse(NO_LIMIT);
          served += demand[user];
          if (cell < bps.length) {
            bps[cell] -= demand[user];
            gateway -= demand[user];
          }
        }
      }
      return Stream.of(hz, bps, new double[] {gateway})
              .flatMapToDouble(Arrays::stream)
              .allMatch(left -> left > -1e-9)
          ? served
          : Double.NEGATIVE_INFINITY;
    }

    String json() {
      return List.of(
              Arrays.toString(demand),
              Arrays.toString(capacities.bandHz()),
              Arrays.toString(capacities.backhaulBps()),
              capacities.gatewayBps(),
              Arrays.stream(links)
                  .map(
                      own ->
                          Arrays.stream(own)
                              .map(link -> List.of(link.cell(), link.needHz()))
                              .toList())
                  .toList())
          .toString();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void itIsExactOnSmallCases(boolean network) {
    for (int trial = 0; trial < 40; trial++) {
      Case small = Case.random(random, 7, network ? 2 : 3, network ? 1 : 0, false, network);
      double best =
          BruteForce.best(
              7, 4, choice -> small.served(Arrays.stream(choice).map(c -> c - 1).toArray()));
      assertThat(small.served(small.pack(network))).isCloseTo(best, within(1e-9));
      assertThat(
              new CapacityPrices(new CellLoads(small.demand, small.links, small.capacities))
                  .boundBps())
          .isGreaterThan(best - 1e-9);
    }
  }

  @Test
  void withTowersAndLimitsItIsWithinAPercentOfTheIntegerProgram() throws Exception {
    Requires.that(
        Files.exists(Path.of("/usr/lib/python3/dist-packages/scipy")),
        "python3-scipy is not installed");
    List<Case> cases =
        IntStream.range(0, 12)
            .mapToObj(i -> Case.random(random, 26 + 4 * i, 2, 1 + i % 3, i % 2 == 0, true))
            .toList();
    List<String> optima =
        Tools.runOn(
                cases.stream().map(Case::json).collect(Collectors.joining("\n")),
                "env",
                "/usr/bin/python3",
                EXACT)
            .lines()
            .toList();
    for (int i = 0; i < cases.size(); i++) {
      assertThat(cases.get(i).served(cases.get(i).pack(true)))
          .isGreaterThan(0.99 * Double.parseDouble(optima.get(i)));
    }
  }

  @Test
  void aLargePackingWithTowersAndLimitsIsNearItsBound() {
    Case large = Case.random(random, 1500, 3, 4, true, true);
    double bound =
        new CapacityPrices(new CellLoads(large.demand, large.links, large.capacities)).boundBps();
    assertThat(large.served(large.pack(true)))
        .isBetween(0.98 * bound, bound)
        .isGreaterThan(1.03 * large.served(large.pack(false)));
  }

  @Test
  void aLargePackingIsLegalAndLeavesNoRoomUnused() {
    Case large = Case.random(random, 400, 5, 0, false, false);
    int[] cellOf = large.pack(false);
    assertThat(large.served(cellOf)).isPositive();
    for (int user = 0; user < cellOf.length; user++) {
      for (int cell = 0; cell < 5 && cellOf[user] < 0; cell++) {
        int[] withOneMore = cellOf.clone();
        withOneMore[user] = cell;
        assertThat(large.served(withOneMore)).isNegative();
      }
    }
  }
}
