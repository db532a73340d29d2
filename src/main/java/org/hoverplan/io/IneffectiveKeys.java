package org.hoverplan.io;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.planner.Planner;
import org.hoverplan.planner.Planners;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.Problem;
import org.hoverplan.radio.PathLossModel;
import org.hoverplan.radio.PathLossModels;

/** Finds keys that were set but can have no effect on a run, so that none is ignored in silence. */
final class IneffectiveKeys {
  private IneffectiveKeys() {}

  static List<String> warnings(Scenario scenario, Collection<String> keys, List<Planner> planners) {
    Map<String, Setting<?>> known = ScenarioKeys.all();
    List<String> warnings = new ArrayList<>();
    for (String key : keys) {
      Setting<?> setting = known.get(key);
      if (setting != null && scenario.given().containsKey(key)) {
        unmetNeed(setting, scenario, planners)
            .ifPresent(need -> warnings.add(key + " has no effect here: it needs " + need + "."));
      }
    }
    return warnings;
  }

  private static Optional<String> unmetNeed(
      Setting<?> setting, Scenario scenario, List<Planner> planners) {
    List<Problem> posed = posedProblems(scenario, planners);
    List<Optional<String>> own =
        posed.stream()
            .map(problem -> setting.unmetNeed(scenario.with(InstanceKeys.PROBLEM.key(), problem)))
            .toList();
    return absentOwners(setting, Planners.all(), planners, Planner::settings, Planner::name)
        .map(names -> "the planner " + names)
        .or(
            () ->
                absentOwners(
                        setting,
                        PathLossModels.all(),
                        List.of(PathLossModels.of(scenario)),
                        PathLossModel::settings,
                        PathLossModel::name)
                    .map(names -> "path_loss=" + names))
        .or(
            () ->
                absentOwners(
                        setting,
                        List.of(Problem.values()),
                        posed,
                        problem -> problem.definition().settings(),
                        Problem::toString)
                    .map(names -> "the " + names + " problem"))
        .or(() -> own.stream().allMatch(Optional::isPresent) ? own.get(0) : Optional.empty());
  }

  /** The scored problem, and those that planners made for another one will plan for. */
  private static List<Problem> posedProblems(Scenario scenario, List<Planner> planners) {
    Problem scored = scenario.get(InstanceKeys.PROBLEM);
    return Stream.concat(
            Stream.of(scored),
            planners.stream()
                .filter(planner -> !planner.problems().contains(scored))
                .map(planner -> planner.problems().get(0)))
        .toList();
  }

  /** The names of those that list the setting, as "a, b or c", if some do and none is in use. */
  private static <T> Optional<String> absentOwners(
      Setting<?> setting,
      List<T> all,
      List<T> inUse,
      Function<T, List<Setting<?>>> settingsOf,
      Function<T, String> nameOf) {
    Predicate<T> owns =
        each -> settingsOf.apply(each).stream().anyMatch(own -> own.key().equals(setting.key()));
    List<String> names = all.stream().filter(owns).map(nameOf).toList();
    return names.isEmpty() || inUse.stream().anyMatch(owns)
        ? Optional.empty()
        : Optional.of(String.join(", ", names).replaceFirst(", ([^,]*)$", " or $1"));
  }
}
