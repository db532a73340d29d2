package org.hoverplan.flight;

import java.util.List;
import java.util.Optional;
import org.hoverplan.BadInputException;

/**
 * What it takes for aircraft on batteries to hold a fleet's positions for hours, in turn. Each
 * sortie repeats its position's {@link Flight}, and arrives as the one before it leaves. The hours
 * count from the first arrival. A position has its own aircraft and batteries, and a battery goes
 * on charge as it lands.
 */
public final class Rotation {
  /** So that a time that divides exactly is not rounded up. */
  private static final double SLACK = 1e-9;

  /** What one position takes, or all of them. */
  public static final class Needs {
    private final int sorties;
    private final int aircraft;
    private final int batteries;
    private final double shareWithNoSpare;

    private Needs(int sorties, int aircraft, int batteries, double shareWithNoSpare) {
      this.sorties = sorties;
      this.aircraft = aircraft;
      this.batteries = batteries;
      this.shareWithNoSpare = shareWithNoSpare;
    }

    /** The flights that unbroken service takes. */
    public int sorties() {
      return sorties;
    }

    /** The fewest aircraft that can fly them. */
    public int aircraft() {
      return aircraft;
    }

    /** The fewest batteries, with those in the aircraft. All are full at the start. */
    public int batteries() {
      return batteries;
    }

    /**
     * The share of the hours on station if a position has one aircraft, which never waits for a
     * battery. For a fleet it is the mean over its positions.
     */
    public double shareWithNoSpare() {
      return shareWithNoSpare;
    }
  }

  private final double hours;
  private final List<Needs> positions;

  private Rotation(double hours, List<Needs> positions) {
    this.hours = hours;
    this.positions = positions;
  }

  /**
   * Empty if there is no flight, or one has no time on station.
   *
   * @param swapMin from an aircraft's landing to its next take-off, and from a battery's being full
   *     to its take-off
   * @param chargeMin from a battery's landing until it is full
   * @throws BadInputException if the hours are not above 0, or a time is negative
   */
  public static Optional<Rotation> of(
      FlightSchedule schedule, double hours, double swapMin, double chargeMin) {
    if (!(hours > 0 && swapMin >= 0 && chargeMin >= 0)
        || !Double.isFinite(hours + swapMin + chargeMin)) {
      throw new BadInputException(
          "A rotation needs hours above 0, and minutes of 0 or more to swap and to charge, not %s, %s and %s."
              .formatted(hours, swapMin, chargeMin));
    }
    List<Flight> flights = schedule.flights();
    if (flights.isEmpty() || flights.stream().anyMatch(flight -> flight.stationS() <= 0)) {
      return Optional.empty();
    }
    return Optional.of(
        new Rotation(
            hours,
            flights.stream()
                .map(flight -> needs(flight, 3600 * hours, 60 * swapMin, 60 * chargeMin))
                .toList()));
  }

  /** How long each position is held. */
  public double hours() {
    return hours;
  }

  /** In the fleet's order. */
  public List<Needs> positions() {
    return positions;
  }

  /** The sum over the positions. */
  public Needs total() {
    return new Needs(
        positions.stream().mapToInt(Needs::sorties).sum(),
        positions.stream().mapToInt(Needs::aircraft).sum(),
        positions.stream().mapToInt(Needs::batteries).sum(),
        positions.stream().mapToDouble(Needs::shareWithNoSpare).average().orElseThrow());
  }

  /** A sortie starts every time on station, so a thing that is busy for longer needs company. */
  private static Needs needs(Flight flight, double serviceS, double swapS, double chargeS) {
    double stationS = flight.stationS();
    double aircraftCycleS = flight.travelS() + stationS + flight.returnS() + swapS;
    int sorties = sortiesIn(serviceS, stationS);
    double wholeCycles = Math.floor(serviceS / aircraftCycleS);
    double aloneOnStationS =
        wholeCycles * stationS + Math.min(stationS, serviceS - wholeCycles * aircraftCycleS);
    return new Needs(
        sorties,
        Math.min(sorties, sortiesIn(aircraftCycleS, stationS)),
        Math.min(sorties, sortiesIn(aircraftCycleS + chargeS, stationS)),
        aloneOnStationS / serviceS);
  }

  private static int sortiesIn(double spanS, double stationS) {
    return (int) Math.max(1, Math.ceil(spanS / stationS - SLACK));
  }
}
