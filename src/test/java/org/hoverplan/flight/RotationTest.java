package org.hoverplan.flight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hoverplan.BadInputException;
import org.hoverplan.city.Point3;
import org.hoverplan.flight.internal.FlightLimits;
import org.junit.jupiter.api.Test;

class RotationTest {
  /** A drone 30 m up at each distance, on routes that are far apart. */
  private static FlightSchedule schedule(double enduranceS, double... distancesM) {
    List<Route> routes =
        IntStream.range(0, distancesM.length)
            .mapToObj(
                i ->
                    new Route(
                        List.of(
                            new Point3(0, 50 * i, 0),
                            new Point3(0, 50 * i, 30),
                            new Point3(distancesM[i], 50 * i, 30))))
            .toList();
    return new FlightSchedule(
        new Point3(0, 0, 0), routes, new FlightLimits(10, 2.5, 1.5, 1.5, 0.5, enduranceS, 10));
  }

  /**
   * The flights take 95.3 s, which leaves 1404 s of 25 min. Six hours are 15.4 of those. An
   * aircraft is busy for 1799.3 s, or 1.3 of them, and a battery for 5399.3 s, or 3.8. Alone, an
   * aircraft flies 12 sorties and is 8 s into its 13th.
   */
  @Test
  void sixHoursOnPaper() {
    Rotation.Needs needs = Rotation.of(schedule(1500, 100), 6, 5, 60).orElseThrow().total();
    assertThat(List.of(needs.sorties(), needs.aircraft(), needs.batteries()))
        .containsExactly(16, 2, 4);
    assertThat(needs.shareWithNoSpare()).isCloseTo((12 * 1404 + 8) / 21600.0, within(1e-9));
  }

  @Test
  void hoursThatOneSortieCoversTakeNoSpare() {
    Rotation.Needs needs =
        Rotation.of(schedule(1500, 100), 1404 / 3600.0, 5, 60).orElseThrow().total();
    assertThat(List.of(needs.sorties(), needs.aircraft(), needs.batteries())).containsOnly(1);
    assertThat(needs.shareWithNoSpare()).isCloseTo(1, within(1e-9));
  }

  @Test
  void thereIsNoRotationWithNoTimeOnStationOrNoHours() {
    assertThat(Rotation.of(schedule(200, 100, 800), 6, 5, 60)).isEmpty();
    assertThat(Rotation.of(schedule(200), 6, 5, 60)).isEmpty();
    assertThatThrownBy(() -> Rotation.of(schedule(1500, 100), 0, 5, 60))
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void theArithmeticAgreesWithASimulationOfEachSortie() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 200; trial++) {
      FlightSchedule schedule =
          schedule(
              random.nextDouble(320, 3000), random.nextDouble(20, 800), random.nextDouble(20, 800));
      double serviceS = random.nextInt(60, 40_000);
      double swapS = trial % 5 == 0 ? 0 : random.nextDouble(1200);
      double chargeS = trial % 7 == 0 ? 0 : random.nextDouble(9000);
      Rotation rotation =
          Rotation.of(schedule, serviceS / 3600, swapS / 60, chargeS / 60).orElseThrow();
      int[] sum = new int[3];
      double meanShare = 0;
      for (int drone = 0; drone < 2; drone++) {
        Flight flight = schedule.flights().get(drone);
        int[] counts = flyInTurn(flight, serviceS, swapS, chargeS);
        double share = flyAlone(flight, serviceS, swapS);
        assertNeeds(rotation.positions().get(drone), counts, share);
        IntStream.range(0, 3).forEach(i -> sum[i] += counts[i]);
        meanShare += share / 2;
      }
      assertNeeds(rotation.total(), sum, meanShare);
    }
  }

  private static void assertNeeds(Rotation.Needs needs, int[] counts, double share) {
    assertThat(new int[] {needs.sorties(), needs.aircraft(), needs.batteries()}).isEqualTo(counts);
    assertThat(needs.shareWithNoSpare()).isCloseTo(share, within(1e-9));
  }

  /** Sorties, aircraft and batteries, where a new one is fetched only if none is ready. */
  private static int[] flyInTurn(Flight flight, double serviceS, double swapS, double chargeS) {
    PriorityQueue<Double> aircraftFreeS = new PriorityQueue<>();
    PriorityQueue<Double> batteriesFullS = new PriorityQueue<>();
    int sorties = 0;
    for (double heldUntilS = 0; heldUntilS < serviceS; sorties++) {
      double fittingS = heldUntilS - flight.travelS() - swapS;
      for (PriorityQueue<Double> pool : List.of(aircraftFreeS, batteriesFullS)) {
        if (!pool.isEmpty() && pool.peek() <= fittingS) {
          pool.remove();
        }
      }
      heldUntilS += flight.stationS();
      aircraftFreeS.add(heldUntilS + flight.returnS());
      batteriesFullS.add(heldUntilS + flight.returnS() + chargeS);
    }
    return new int[] {sorties, aircraftFreeS.size(), batteriesFullS.size()};
  }

  private static double flyAlone(Flight flight, double serviceS, double swapS) {
    double onStationS = 0;
    double nowS = 0;
    while (nowS < serviceS) {
      double leavingS = Math.min(serviceS, nowS + flight.stationS());
      onStationS += leavingS - nowS;
      nowS = leavingS + flight.returnS() + swapS + flight.travelS();
    }
    return onStationS / serviceS;
  }
}
