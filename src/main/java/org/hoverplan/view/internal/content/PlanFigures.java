package org.hoverplan.view.internal.content;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hoverplan.planner.Result;
import org.hoverplan.report.internal.Headline;
import org.hoverplan.view.internal.plan.EditHistory;
import org.hoverplan.view.internal.plan.EditablePlan;
import org.hoverplan.view.internal.plan.Playback;

/** A plan's headline figures, all of them its evaluator's. */
public final class PlanFigures {
  private static final String ABSENT = "–";
  private static final String EXPECTED = ", expected";
  private static final String PENDING = "…";

  private PlanFigures() {}

  /** For a picture, in which no figure is still to come. */
  public static FigureTable of(EditablePlan plan) {
    FigureTable all = withPending(plan);
    return FigureTable.of(
        all.title(),
        all.subtitle(),
        all.rows().stream().filter(row -> !row.contains(PENDING)).toList());
  }

  private static FigureTable withPending(EditablePlan plan) {
    return plan.result()
        .map(
            result ->
                FigureTable.of(title(result), subtitle(result), rows(List.of(figures(result)))))
        .orElse(FigureTable.NONE);
  }

  /** The figures of the plan that is shown, or of plans A and B side by side. */
  public static FigureTable of(EditHistory history, Playback playback) {
    if (!playback.showsThePlan()) {
      return ofStep(playback, title(history.current().result().orElseThrow()));
    }
    List<EditablePlan> plans = history.plans();
    return plans.size() == 1
        ? withPending(plans.get(0))
        : sideBySide(plans.get(0), plans.get(1), history.isShowingB());
  }

  private static FigureTable ofStep(Playback playback, String title) {
    Map<String, String> figures =
        playback.shown().result().map(PlanFigures::figures).orElseGet(LinkedHashMap::new);
    figures.values().remove(PENDING);
    Map.Entry<String, String> comparison = playback.recording().comparison(playback.step());
    figures.put(comparison.getKey(), comparison.getValue());
    return FigureTable.of(
        title, playback.recording().caption(playback.step()), rows(List.of(figures)));
  }

  private static FigureTable sideBySide(EditablePlan a, EditablePlan b, boolean showingB) {
    List<Map<String, String>> columns = new ArrayList<>();
    for (EditablePlan plan : List.of(a, b)) {
      Map<String, String> column = new LinkedHashMap<>();
      plan.result()
          .ifPresent(
              result -> {
                column.put("Planner", result.planner());
                column.put("Knowledge", result.knowledge().toString());
                column.put("Problem", result.instance().problem().toString());
                column.putAll(figures(result));
              });
      columns.add(column);
    }
    return new FigureTable(
        "Plan " + (showingB ? "B" : "A"), "", List.of("A", "B"), rows(columns), showingB ? 1 : 0);
  }

  private static String title(Result result) {
    if (result.plan().positions().isEmpty()) {
      return "Towers alone";
    }
    return result.planner().equals("fixed") ? "Drones as placed" : result.planner();
  }

  private static String subtitle(Result result) {
    return result.instance().problem() + " problem, " + Headline.knowledge(result);
  }

  private static Map<String, String> figures(Result result) {
    Map<String, String> figures = new LinkedHashMap<>();
    for (Headline.Figure figure : Headline.of(result)) {
      boolean isExpected = figures.isEmpty() && result.expected().isPresent();
      figures.put(figure.label() + (isExpected ? EXPECTED : ""), figure.value());
      figure.details().stream()
          .filter(detail -> !detail.label().isEmpty())
          .forEach(detail -> figures.put(detail.label(), detail.value()));
    }
    if (!result.instance().isCrowd() || result.expected().isPresent()) {
      return figures;
    }
    // One crowd's score must not pass for the expected figure, which is still to come.
    String objective = result.instance().problem().objectiveName();
    String shown = Objects.requireNonNullElse(figures.remove(objective), ABSENT);
    Map<String, String> pending = new LinkedHashMap<>(Map.of(objective + EXPECTED, PENDING));
    pending.put("The crowd shown", shown);
    pending.putAll(figures);
    return pending;
  }

  private static List<List<String>> rows(List<Map<String, String>> columns) {
    return columns.stream()
        .flatMap(column -> column.keySet().stream())
        .distinct()
        .map(
            label ->
                Stream.concat(
                        Stream.of(label),
                        columns.stream().map(column -> column.getOrDefault(label, ABSENT)))
                    .toList())
        .toList();
  }
}
