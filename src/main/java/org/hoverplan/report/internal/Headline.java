package org.hoverplan.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.Door;
import org.hoverplan.planner.Analysis;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Evaluation;
import org.hoverplan.problem.Knowledge;
import org.hoverplan.problem.Problem;
import org.hoverplan.problem.internal.people.IndoorSplit;

/**
 * A plan's headline figures, formatted once for the terminal, the report and the viewer. A figure
 * that is added to {@link #of} appears in all three.
 */
@Door
public final class Headline {
  private Headline() {}

  /** A tile of the report, a line of the summary, and a row of the viewer's table. */
  public record Figure(String label, String value, List<Detail> details) {
    public Figure(String label, String value, Detail... details) {
      this(label, value, List.of(details));
    }

    /** The details in one phrase, or an empty string. */
    public String detailText() {
      return details.stream().map(Detail::phrase).collect(Collectors.joining(", "));
    }

    /** The value and then the details. */
    public String text() {
      return details.isEmpty() ? value : value + ", " + detailText();
    }
  }

  /**
   * What is said beside a figure.
   *
   * @param label names its row in a table; empty for a remark, which tables leave out
   * @param phrase the value in running text
   */
  public record Detail(String label, String value, String phrase) {
    /** {@code template} has {@code %s} where the value goes. */
    static Detail of(String label, String value, String template) {
      return new Detail(label, value, template.formatted(value));
    }

    static Detail remark(String phrase) {
      return new Detail("", "", phrase);
    }
  }

  /** The figures in the order in which they are shown. The first is the one that leads. */
  public static List<Figure> of(Result result) {
    Problem problem = result.instance().problem();
    List<Figure> figures = new ArrayList<>();
    String achieved = problem.format(result.objective());
    result.expected().ifPresent(spread -> figures.add(expected(spread, problem)));
    figures.add(
        new Figure(
            result.expected().isPresent() ? "The crowd shown" : problem.objectiveName(), achieved));
    result
        .analysis()
        .freshCrowds()
        .filter(unused -> !result.instance().isCrowd())
        .ifPresent(
            spread ->
                figures.add(
                    new Figure(
                        "Another crowd",
                        problem.format(spread.mean()),
                        Detail.remark("if these users stand elsewhere"))));
    if (result.instance().hasMap() && result.knowledge() != Knowledge.MAP) {
      figures.add(new Figure("Predicted", problem.format(result.predictedObjective())));
    }
    result.analysis().bound().ifPresent(bound -> figures.add(bound(bound, result)));
    figures.add(usersServed(result.evaluation()));
    figures.addAll(peopleGained(result));
    IndoorSplit.of(result.instance(), result.evaluation())
        .ifPresent(split -> figures.addAll(indoorsAndOutdoors(split)));
    figures.add(rates(result.evaluation()));
    result.analysis().spread().ifPresent(spread -> figures.add(underErrors(spread, problem)));
    return figures;
  }

  /** Such as "skysearch on the demand problem, with the map, seed 1". */
  public static String describe(Result result) {
    return "%s on the %s problem, %s, seed %d"
        .formatted(result.planner(), result.instance().problem(), knowledge(result), result.seed());
  }

  /** What keeps each drone from serving more, in words; empty outside the demand problem. */
  public static List<String> limits(Result result) {
    return result.instance().limits(result.plan()).stream()
        .map(
            limit ->
                switch (limit) {
                  case BAND -> "its band";
                  case BACKHAUL -> "its backhaul";
                  case REACH -> "whom it can reach";
                })
        .toList();
  }

  /** What the planner knew, such as "blind to the map". */
  public static String knowledge(Result result) {
    if (result.instance().givenLosses().isPresent()) {
      return "on the losses of " + result.instance().givenLosses().get().source();
    }
    if (!result.instance().hasMap()) {
      return "with no map";
    }
    return switch (result.knowledge()) {
      case MAP -> "with the map";
      case STATISTICAL -> "blind to the map";
      case FITTED -> "with an S-curve fitted to the map";
    };
  }

  private static Figure bound(Analysis.Bound bound, Result result) {
    String value = result.instance().problem().format(bound.value());
    String gap = Decimals.percent(result.gap().orElse(0.0));
    if (bound.holdsEverywhere()) {
      return new Figure(
          "Upper bound", value + " (gap " + gap + ")", Detail.remark("over " + bound.scope()));
    }
    return new Figure(
        "Bound on the grid",
        value + " (gap " + gap + ")",
        Detail.remark(
            "over " + bound.scope() + "; a plan between the grid's points may do better"));
  }

  private static Figure expected(Analysis.Spread spread, Problem problem) {
    return new Figure(
        problem.objectiveName(),
        problem.format(spread.mean()),
        Detail.remark("expected over " + spread.trials() + " fresh crowds"),
        Detail.of("5th percentile", problem.format(spread.p5()), "5th percentile %s"),
        Detail.of("95th percentile", problem.format(spread.p95()), "95th %s"));
  }

  private static Figure usersServed(Evaluation evaluation) {
    return new Figure(
        "Users served",
        evaluation.servedUsers() + " of " + evaluation.services().size(),
        Detail.of(
            "In line of sight",
            Decimals.percent(evaluation.losShare()),
            "%s of them in line of sight"));
  }

  /** Nothing with no towers. For a crowd, the means over fresh ones once those are scored. */
  private static List<Figure> peopleGained(Result result) {
    Detail net = Detail.remark("net of those who lose service");
    Optional<Analysis.Headcount> fresh =
        result
            .analysis()
            .headcount()
            .filter(people -> result.instance().isCrowd() && people.gained().isPresent());
    if (fresh.isPresent()) {
      long served = Math.round(fresh.get().served().mean());
      long gained = Math.round(fresh.get().gained().orElseThrow().mean());
      Detail expected = Detail.remark("expected");
      return List.of(
          new Figure(
              "People served",
              "about " + served + " of " + result.instance().users().size(),
              expected),
          new Figure("Without drones", "about " + (served - gained), expected),
          new Figure("People gained", "about " + gained, expected, net));
    }
    OptionalInt without = result.servedWithoutDrones();
    return without.isEmpty()
        ? List.of()
        : List.of(
            new Figure("Without drones", String.valueOf(without.getAsInt())),
            new Figure(
                "People gained",
                String.valueOf(result.evaluation().servedUsers() - without.getAsInt()),
                net));
  }

  private static List<Figure> indoorsAndOutdoors(IndoorSplit split) {
    Figure indoors = servedShare("Indoors", split.servedIndoors(), split.indoors());
    return split.outdoors() == 0
        ? List.of(indoors)
        : List.of(indoors, servedShare("Outdoors", split.servedOutdoors(), split.outdoors()));
  }

  private static Figure servedShare(String label, int served, int users) {
    return new Figure(
        label,
        Decimals.percent((double) served / users) + " served",
        Detail.remark(served + " of " + users));
  }

  private static Figure rates(Evaluation evaluation) {
    return new Figure(
        "Rates",
        Decimals.bitRate(evaluation.sumRateBps()) + " in all",
        Detail.of("Lowest rate", Decimals.bitRate(evaluation.minRateBps()), "lowest %s"),
        Detail.of("Jain index", Decimals.places(evaluation.jainIndex(), 3), "Jain index %s"));
  }

  private static Figure underErrors(Analysis.Spread spread, Problem problem) {
    return new Figure(
        "Under errors",
        "5th percentile " + problem.format(spread.p5()),
        Detail.of("Median under errors", problem.format(spread.median()), "median %s"),
        Detail.remark(
            "95th %s (%d trials)".formatted(problem.format(spread.p95()), spread.trials())));
  }
}
