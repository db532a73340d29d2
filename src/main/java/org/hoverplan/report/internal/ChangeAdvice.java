package org.hoverplan.report.internal;

import static org.hoverplan.report.internal.Wording.capitalised;
import static org.hoverplan.report.internal.Wording.whole;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hoverplan.planner.Analysis.Change;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Problem;
import org.hoverplan.report.internal.page.Page.Answer;

/** The changes that were tried on a plan, in words. No gain within its margin is claimed. */
final class ChangeAdvice {
  private ChangeAdvice() {}

  /** Empty if none was tried. */
  static Optional<Answer> answer(Result result) {
    List<Change> changes = result.analysis().changes();
    if (changes.isEmpty()) {
      return Optional.empty();
    }
    List<Change> clear = changes.stream().filter(Change::isClearGain).toList();
    List<String> lines = new ArrayList<>();
    if (clear.isEmpty()) {
      lines.add("None of the changes that were tried.");
    }
    for (Change change : clear) {
      String line = change.description() + ": " + gain(change, result) + ".";
      boolean close = clear.get(0).gain() - change.gain() <= change.margin();
      lines.add(
          lines.isEmpty()
              ? capitalised(line)
              : (close ? "About as good is " : "Next comes ") + line);
    }
    if (!clear.isEmpty()) {
      lines.add("That is by a quick trial. A full plan may gain more.");
    }
    if (clear.size() < changes.size()) {
      lines.add(
          changes.stream()
              .filter(change -> !change.isClearGain())
              .map(Change::description)
              .collect(
                  Collectors.joining(
                      ", or from ",
                      clear.isEmpty()
                          ? "A quick trial showed no clear gain from "
                          : "It showed no clear gain from ",
                      ".")));
    }
    return Optional.of(new Answer("What would help most?", lines));
  }

  /** The header, and then a row for each change. */
  static List<List<String>> rows(Result result) {
    Problem problem = result.instance().problem();
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("Change", "Gain", "Margin", "To plan it in full")));
    for (Change change : result.analysis().changes()) {
      rows.add(
          List.of(
              capitalised(change.description()),
              problem.format(change.gain()),
              problem.format(change.margin()),
              change.keys().entrySet().stream()
                  .map(key -> "--set " + key)
                  .collect(Collectors.joining(" "))));
    }
    return rows;
  }

  private static String gain(Change change, Result result) {
    Problem problem = result.instance().problem();
    long people = Math.round(change.people());
    if ((problem == Problem.DEMAND || problem == Problem.COVERAGE) && people > 0) {
      return "about " + whole(people) + " more " + (people == 1 ? "person" : "people") + " served";
    }
    String size =
        result.leadingObjective() > 0
            ? whole(100 * change.gain() / result.leadingObjective()) + "%"
            : problem.format(change.gain());
    // The worst user often gains only once every drone has moved, which a short search misses.
    return problem.isMaxMin()
        ? "at least " + size + " more for the worst connection"
        : "about " + size + " more in all";
  }
}
