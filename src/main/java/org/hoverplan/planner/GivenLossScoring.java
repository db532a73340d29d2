package org.hoverplan.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.city.Point3;
import org.hoverplan.network.Tower;
import org.hoverplan.planner.internal.baseline.FixedPlanner;
import org.hoverplan.problem.GroundStation;
import org.hoverplan.problem.Instance;
import org.hoverplan.radio.GivenLosses;

/** Scores a fixed plan on losses from elsewhere, and says which figures those cannot give. */
final class GivenLossScoring {
  private GivenLossScoring() {}

  static Result run(Instance instance, GivenLosses losses, PlannerRun run) {
    if (!(run.planner() instanceof FixedPlanner)) {
      throw new BadInputException(
          "%s holds the losses of drones at given positions, and the planner %s would move them. Choose the planner fixed, or set losses to none."
              .formatted(losses.source(), run.planner().name()));
    }
    requireAllowed(instance, losses);
    Result result = run.on(instance).result();
    List<String> notes = new ArrayList<>(result.notes());
    notes.add(
        "The drones' losses are from %s, and hold for these positions alone. So there is no bound, other crowd, trial of errors or picture of coverage."
            .formatted(losses.source()));
    modelledLinks(result.instance(), losses).ifPresent(notes::add);
    notes.addAll(PlanAdvice.onOwnLinks(result));
    return result.with(notes, result.analysis());
  }

  /** A drone that had to be moved into the airspace would leave its losses behind. */
  private static void requireAllowed(Instance instance, GivenLosses losses) {
    List<Point3> positions = instance.start().orElse(List.of());
    for (int drone = 0; drone < positions.size(); drone++) {
      Optional<String> violation = instance.airspace().violation(positions.get(drone));
      Point3 allowed = instance.airspace().nearestAllowed(positions.get(drone));
      if (violation.isPresent()
          && instance.users().stream()
              .anyMatch(user -> losses.of(allowed, user.position()).isEmpty())) {
        throw new BadInputException(
            "Drone %s %s, and its losses in %s would not hold anywhere else. Ease that limit, or move the drone and work out its losses again."
                .formatted(instance.drones().get(drone).id(), violation.get(), losses.source()));
      }
    }
  }

  private static Optional<String> modelledLinks(Instance instance, GivenLosses losses) {
    long masts =
        Stream.concat(
                instance.towers().stream().filter(Tower::isUp).map(Tower::position),
                instance.groundStations().stream().map(GroundStation::position))
            .filter(
                mast ->
                    instance.users().stream()
                        .anyMatch(user -> losses.of(mast, user.position()).isEmpty()))
            .count();
    List<String> modelled = new ArrayList<>();
    if (masts > 0) {
      modelled.add(masts + " of the towers and ground stations");
    }
    if (instance.baseStation().isPresent()) {
      modelled.add("the links to the base station");
    }
    return modelled.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "%s has no losses for %s. Those are Hoverplan's own."
                .formatted(losses.source(), String.join(", or for ", modelled)));
  }
}
