package org.hoverplan.flight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hoverplan.city.Point3;
import org.hoverplan.flight.internal.FlightLimits;
import org.hoverplan.flight.internal.Pace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FlightTimingTest {
  private static FlightLimits limits(double enduranceS) {
    return new FlightLimits(10, 2.5, 1.5, 1.5, 0.5, enduranceS, 10);
  }

  private static Route route(double padX, Point3 position) {
    return new Route(List.of(new Point3(padX, 0, 0), new Point3(padX, 0, 30), position));
  }

  private static FlightSchedule schedule(double enduranceS, List<Route> routes) {
    return new FlightSchedule(routes.get(0).start(), routes, limits(enduranceS));
  }

  /**
   * Out: a ramp of 3 s, 2 + 1.5 s, and 30 m at 1.5 m/s; then 2 s of stop, 4 s to speed up and slow
   * down, and 100 m at 10 m/s. Back: the same 16 s; 2 + 1.5 s, and 20 m at 1.5 m/s; 10 m at 0.5
   * m/s.
   */
  @Test
  void theWayBackTakesLongerAndTheHoverGetsWhatIsLeft() {
    Flight flight = schedule(300, List.of(route(0, new Point3(100, 0, 30)))).flights().get(0);
    assertThat(flight.travelS()).isCloseTo(26.5 + 16, within(1e-9));
    assertThat(flight.returnS()).isCloseTo(16 + 3.5 + 20 / 1.5 + 20, within(1e-9));
    assertThat(flight.stationS()).isEqualTo(204);
    assertThat(flight.track().last().timeS()).isCloseTo(flight.landingS(), within(1e-9));
    assertThat(flight.track().last().position()).isEqualTo(flight.pad());
  }

  @Test
  void aDroneThatMustPassAnothersPositionGoesFirstAndLandsLast() {
    List<Flight> flights =
        schedule(
                900,
                List.of(
                    new Route(
                        List.of(
                            new Point3(20, 0, 0), new Point3(20, 0, 100), new Point3(0, 50, 30))),
                    route(0, new Point3(0, 100, 30))))
            .flights();
    assertThat(flights.get(1).launchS()).isZero();
    assertThat(flights.get(0).leavingS()).isLessThan(flights.get(1).leavingS());
    assertThat(flights.get(0).stationS()).isGreaterThan(500);
  }

  /** Routes cross at random. Each drone flies at either pace, and starts early or late. */
  @ParameterizedTest
  @ValueSource(ints = {150, 400})
  void noMixOfPacesAndStartErrorsBreaksTheSeparation(int enduranceS) {
    SplittableRandom random = new SplittableRandom(enduranceS);
    List<Route> routes =
        IntStream.range(0, 14)
            .mapToObj(
                drone ->
                    route(
                        11 * drone,
                        new Point3(
                            11 * (drone * 5 % 14),
                            random.nextDouble(-60, 60),
                            random.nextDouble(30, 50))))
            .toList();
    FlightSchedule schedule = schedule(enduranceS, routes);
    assertThat(schedule.conflicts()).isEmpty();
    List<List<Track>> ways =
        schedule.flights().stream().map(flight -> waysToFly(flight, limits(enduranceS))).toList();
    for (int drone = 0; drone < ways.size(); drone++) {
      Flight flight = schedule.flights().get(drone);
      assertThat(flight.landingS() - flight.launchS()).isLessThanOrEqualTo(enduranceS);
      for (Track other : ways.subList(0, drone).stream().flatMap(List::stream).toList()) {
        for (Track own : ways.get(drone)) {
          assertThat(own.closestM(other, -10, 1e5)).isGreaterThan(9.999);
        }
      }
    }
  }

  private static List<Track> waysToFly(Flight flight, FlightLimits limits) {
    List<Track> ways = new ArrayList<>();
    for (Pace pace : Pace.values()) {
      for (int errorS = -10; errorS <= 10; errorS += 10) {
        Track out = pace.out(flight.route(), limits);
        double startS = flight.launchS() + errorS;
        List<Track.Fix> fixes = new ArrayList<>();
        out.fixes().forEach(fix -> fixes.add(new Track.Fix(startS + fix.timeS(), fix.position())));
        double leavingS = startS + out.last().timeS() + flight.stationS();
        for (Track.Fix fix : pace.back(flight.route(), limits).fixes()) {
          fixes.add(new Track.Fix(leavingS + fix.timeS(), fix.position()));
        }
        ways.add(new Track(fixes));
      }
    }
    return ways;
  }
}
