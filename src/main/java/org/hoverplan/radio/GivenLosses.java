package org.hoverplan.radio;

import java.io.Serializable;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import org.hoverplan.BadInputException;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Door;
import org.jspecify.annotations.Nullable;

/**
 * Losses from elsewhere, each for one link between two fixed points. Immutable.
 *
 * @param source the name of their file
 * @param byReceiver for each receiver, the loss from each transmitter
 */
@Door
public record GivenLosses(String source, Map<Point3, Map<Point3, Loss>> byReceiver) {
  /** A transmitter whose degrees were rounded may be moved this far into the airspace. */
  private static final double SAME_PLACE_M = 0.25;

  /** Between isotropic antennas. {@code clear} is null where the map must say. */
  public record Loss(double lossDb, @Nullable Boolean clear) implements Serializable {}

  /** The link's loss, if it is one of these. */
  public Optional<Loss> of(Point3 transmitter, Point3 receiver) {
    Map<Point3, Loss> losses = byReceiver.getOrDefault(receiver, Map.of());
    return Optional.ofNullable(losses.get(transmitter))
        .or(
            () ->
                losses.keySet().stream()
                    .filter(listed -> listed.distanceTo(transmitter) <= SAME_PLACE_M)
                    .min(Comparator.comparingDouble(transmitter::distanceTo))
                    .map(losses::get));
  }

  /** The error for work that needs other links. {@code work} starts a sentence. */
  public BadInputException lacksLinksFor(String work) {
    return new BadInputException(
        "%s needs links that %s does not have: its losses hold only for the listed drones and users, where they are. Set losses to none to use the channel model."
            .formatted(work, source));
  }
}
