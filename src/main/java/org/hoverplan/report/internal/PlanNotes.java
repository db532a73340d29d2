package org.hoverplan.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Decimals;
import org.hoverplan.io.FileKeys;
import org.hoverplan.network.NetworkKeys;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.internal.airspace.FlightFaults;
import org.hoverplan.problem.internal.people.IndoorSplit;

/**
 * A plan's notes and its files' warnings, sorted by who needs them. Each is in one list only. Saved
 * plans keep notes as plain sentences, so they are sorted by their words.
 */
final class PlanNotes {
  private static final double USUAL_CEILING_M = 120;
  private static final Pattern OF_SAFETY =
      Pattern.compile("no[-_]fly|^The plan is not legal|^A metre of drift|heights are GUESSED");
  private static final Pattern FLAG_ADVICE = Pattern.compile(" See .*");

  private final Result result;
  private final Instance instance;

  PlanNotes(Result result) {
    this.result = result;
    instance = result.instance();
  }

  /** What bears on a safe flight, in the plan and in these warnings. None if no drone flies. */
  List<String> cautions(List<String> warnings) {
    if (instance.drones().isEmpty()) {
      return List.of();
    }
    List<String> cautions = new ArrayList<>();
    instance
        .airspace()
        .flights(result.plan().positions())
        .ifPresent(schedule -> cautions.addAll(FlightFaults.of(instance, schedule)));
    cautions.addAll(
        ofSite(
            instance,
            result.plan().positions(),
            Stream.concat(result.notes().stream(), warnings.stream())));
    if (instance.hasMap()) {
      cautions.add(
          "The map knows no wires, cranes or trees"
              + (instance.airspace().zones().isEmpty() ? ", and has no no-fly zones" : "")
              + ". Check each site, and the airspace.");
    }
    return cautions.stream().distinct().toList();
  }

  /** Those of the notes that bear on safety, and any height that may need a permit. */
  static List<String> ofSite(Instance instance, List<Point3> positions, Stream<String> notes) {
    List<String> cautions = new ArrayList<>();
    notes
        .filter(note -> isCaution(instance, note))
        .map(note -> note.contains("GUESSED") ? withClearance(note) : note)
        .forEach(cautions::add);
    double highestM = positions.stream().mapToDouble(instance.city()::heightOf).max().orElse(0);
    if (highestM > USUAL_CEILING_M + 0.5) {
      cautions.add(
          "A drone hovers %s m above the ground. Many countries need a permit above 120 m."
              .formatted(Decimals.places(highestM, 0)));
    }
    return cautions;
  }

  private static String withClearance(String guessedHeights) {
    return FLAG_ADVICE.matcher(guessedHeights).replaceFirst("")
        + " A roof may be higher than the plan thinks.";
  }

  /** Figures that would surprise, with their reasons, and then the planner's other notes. */
  List<String> ofPlan(PlanAnswers answers) {
    return Stream.concat(
            Stream.of(moreIndoors(), fewerGainedThanCarried(answers)).flatMap(Optional::stream),
            result.notes().stream().filter(note -> !isCaution(instance, note)))
        .distinct()
        .toList();
  }

  /** What reading the map and the other files had to say. */
  List<String> ofInputs() {
    List<String> warnings = instance.inputs().warnings();
    boolean heightsAreSaid =
        warnings.stream().anyMatch(note -> note.contains("heights are GUESSED"));
    return Stream.concat(
            Stream.of(instance.inputs().heightsNote()).filter(unused -> !heightsAreSaid),
            warnings.stream()
                .filter(note -> !isCaution(instance, note) && !result.notes().contains(note)))
        .toList();
  }

  /** Every warning that names the file of no-fly zones is one. */
  static boolean isCaution(Instance instance, String note) {
    return !instance.drones().isEmpty()
        && (OF_SAFETY.matcher(note).find()
            || instance
                .scenario()
                .find(FileKeys.NO_FLY)
                .filter(file -> note.contains(String.valueOf(file.getFileName())))
                .isPresent());
  }

  private Optional<String> moreIndoors() {
    return IndoorSplit.of(instance, result.evaluation())
        .filter(
            split ->
                split.outdoors() > 0 && split.servedShareIndoors() > split.servedShareOutdoors())
        .map(
            split ->
                "More are served indoors (%s) than outdoors (%s). That can happen: upper floors see over the roofs that shadow a street, and walls weaken interference as well as the signal."
                    .formatted(
                        Decimals.percent(split.servedShareIndoors()),
                        Decimals.percent(split.servedShareOutdoors())));
  }

  private Optional<String> fewerGainedThanCarried(PlanAnswers answers) {
    int carried =
        IntStream.range(0, instance.drones().size())
            .map(drone -> result.evaluation().load(drone).users())
            .sum();
    if (instance.towers().isEmpty()
        || instance.drones().isEmpty()
        || answers.gained() >= 0.9 * carried) {
      return Optional.empty();
    }
    boolean sharesBand =
        instance.scenario().get(NetworkKeys.DRONE_BAND) == NetworkKeys.DroneBand.SHARED;
    return Optional.of(
        "The drones carry %s, but the gain is %s. Some of those had a tower before%s."
            .formatted(
                Wording.people(carried),
                Wording.whole(answers.gained()),
                sharesBand
                    ? ", and a drone on the towers' band drowns their signal for others"
                    : ""));
  }
}
