package org.hoverplan.view.internal.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hoverplan.planner.Result;
import org.hoverplan.report.internal.Headline;

/** A plan's headline figures, all of them its evaluator's. */
public final class Metrics {
  private static final String ABSENT = "–";

  private Metrics() {}

  public static Figures of(Setup setup) {
    return setup
        .result()
        .map(result -> Figures.of(title(result), subtitle(result), rows(List.of(figures(result)))))
        .orElse(Figures.NONE);
  }

  /** The figures of a step on the way to a result. */
  static Figures ofStep(Setup shown, Result result, Result.Step step) {
    Map<String, String> figures =
        shown.result().map(Metrics::figures).orElseGet(LinkedHashMap::new);
    figures.put("The planner's own score", result.instance().problem().format(step.objective()));
    return Figures.of(
        title(result),
        "step " + step.step() + ", with its best association",
        rows(List.of(figures)));
  }

  static Figures sideBySide(Setup a, Setup b, boolean showingB) {
    List<Map<String, String>> columns = new ArrayList<>();
    for (Setup setup : List.of(a, b)) {
      Map<String, String> column = new LinkedHashMap<>();
      setup
          .result()
          .ifPresent(
              result -> {
                column.put("Planner", result.planner());
                column.put("Knowledge", result.knowledge().toString());
                column.put("Problem", result.instance().problem().toString());
                column.putAll(figures(result));
              });
      columns.add(column);
    }
    return new Figures(
        "Plan " + (showingB ? "B" : "A"), "", List.of("A", "B"), rows(columns), showingB ? 1 : 0);
  }

  private static String title(Result result) {
    return result.planner().equals("fixed") ? "Drones as placed" : result.planner();
  }

  private static String subtitle(Result result) {
    return result.instance().problem() + " problem, " + Headline.knowledge(result);
  }

  private static Map<String, String> figures(Result result) {
    Map<String, String> figures = new LinkedHashMap<>();
    for (Headline.Figure figure : Headline.of(result)) {
      figures.put(figure.label(), figure.value());
      figure.details().stream()
          .filter(detail -> !detail.label().isEmpty())
          .forEach(detail -> figures.put(detail.label(), detail.value()));
    }
    return figures;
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
