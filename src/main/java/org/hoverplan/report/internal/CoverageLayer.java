package org.hoverplan.report.internal;

import java.awt.Color;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.Door;
import org.hoverplan.problem.Coverage;
import org.hoverplan.problem.Drone;

/**
 * One of the coverage maps: its values, their colours and its key, alike in every picture and in
 * the viewer.
 */
@Door
public enum CoverageLayer {
  LOS("Drones in line of sight", 0, 0),
  POWER("Received power (dBm)", -100, -40),
  SINR("SINR (dB)", -10, 30),
  SERVER("Serving drone", 0, 0);

  private static final int MOST_DRONES_LISTED = 20;
  private static final int RAMP_STEPS = 256;
  private static final int RAMP_TICKS = 5;
  private static final Color OUTAGE = new Color(0x434b61);

  /** By the number of drones in sight, from none. Lightness alone tells them apart. */
  private static final List<Color> IN_SIGHT =
      IntStream.of(0x59648c, 0x3fa7a0, 0xa5d86a, 0xfbe95b).mapToObj(Color::new).toList();

  private final String title;
  private final double rampStart;
  private final double rampEnd;

  CoverageLayer(String title, double rampStart, double rampEnd) {
    this.title = title;
    this.rampStart = rampStart;
    this.rampEnd = rampEnd;
  }

  /** With the unit. */
  public String title() {
    return title;
  }

  public String fileStem() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The value of a cell of open ground. Servers are numbered from 1, and 0 is outage. */
  public double value(Coverage coverage, int cell) {
    return switch (this) {
      case LOS -> coverage.dronesInSight(cell);
      case POWER -> coverage.powerDbm(cell);
      case SINR -> coverage.sinrDb(cell);
      case SERVER -> coverage.server(cell).orElse(-1) + 1;
    };
  }

  /** From a value to its colour as ARGB. A value beyond the key takes the colour of its end. */
  public DoubleToIntFunction palette(int drones) {
    int[] argb = colours(drones).stream().mapToInt(Color::getRGB).toArray();
    double stepsPerUnit = isRamp() ? (argb.length - 1) / (rampEnd - rampStart) : 1;
    return value ->
        argb[
            Math.max(
                0, Math.min(argb.length - 1, (int) ((value - rampStart) * stepsPerUnit + 0.5)))];
  }

  public Colours.Key key(List<Drone> drones) {
    List<Color> colours = colours(drones.size());
    int last = colours.size() - 1;
    List<String> labels =
        switch (this) {
          case LOS ->
              IntStream.rangeClosed(0, last)
                  .mapToObj(count -> count + (count == last && last < drones.size() ? "+" : ""))
                  .toList();
          case SERVER ->
              Stream.concat(
                      Stream.of("Outage"), drones.stream().limit(MOST_DRONES_LISTED).map(Drone::id))
                  .toList();
          case POWER, SINR ->
              IntStream.range(0, RAMP_TICKS)
                  .mapToObj(
                      tick ->
                          Decimals.places(
                                  rampStart + (rampEnd - rampStart) * tick / (RAMP_TICKS - 1), 0)
                              .replace('-', '−'))
                  .toList();
        };
    return new Colours.Key(
        title, isRamp() ? colours : colours.subList(0, labels.size()), labels, isRamp());
  }

  private boolean isRamp() {
    return rampEnd > rampStart;
  }

  private List<Color> colours(int drones) {
    return switch (this) {
      case LOS -> IN_SIGHT.subList(0, Math.min(drones + 1, IN_SIGHT.size()));
      case SERVER ->
          IntStream.rangeClosed(0, drones)
              .mapToObj(
                  server ->
                      server == 0
                          ? OUTAGE
                          : Colours.mix(Colours.series(server - 1), Color.WHITE, 0.36))
              .toList();
      case POWER, SINR ->
          IntStream.range(0, RAMP_STEPS)
              .mapToObj(step -> Colours.ramp(step / (RAMP_STEPS - 1.0)))
              .toList();
    };
  }
}
