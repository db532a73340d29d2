package org.hoverplan.report.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hoverplan.internal.Decimals;
import org.hoverplan.io.internal.OutputFiles;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Problem;
import org.hoverplan.problem.internal.ScenarioInputs;
import org.hoverplan.report.internal.chart.AxisUnit;
import org.hoverplan.report.internal.chart.BarChart;
import org.hoverplan.report.internal.chart.LineChart;
import org.hoverplan.report.internal.chart.LineChart.Pen;
import org.hoverplan.report.internal.chart.LineChart.Point;
import org.hoverplan.report.internal.map.PlanMap;
import org.hoverplan.report.internal.page.Page;
import org.hoverplan.report.internal.page.Page.Tile;
import org.hoverplan.simulation.Simulation;
import org.hoverplan.simulation.SimulationKeys;
import org.hoverplan.simulation.Timeline;

/** Following the crowd beside staying put: as a table for the terminal, and as a report. */
public final class SimulationPage {
  private static final String FOLLOWING = "Following";
  private static final String STAYING = "Staying put";

  /** The classes of the chart of outages end at these lengths. */
  private static final int[] OUTAGE_CLASSES_S = {5, 15, 60, 180};

  private final Simulation simulation;
  private final Timeline following;
  private final Timeline staying;
  private final Problem problem;

  public SimulationPage(Simulation simulation, Timeline following, Timeline staying) {
    this.simulation = simulation;
    this.following = following;
    this.staying = staying;
    problem = simulation.start().instance().problem();
  }

  /** What ran, in one line. */
  public String describe() {
    return Headline.describe(simulation.start())
        + (simulation.isSteered()
            ? ", then steered by velocities"
            : ", planning again every %s s"
                .formatted(Decimals.exact(simulation.scenario().get(SimulationKeys.REPLAN))));
  }

  /** A header, and then a row for each figure: its name, when following, and when staying put. */
  public List<List<String>> figures() {
    return List.of(
        List.of("", FOLLOWING, STAYING),
        row(
            problem.objectiveName() + ", mean",
            timeline -> problem.format(timeline.meanObjective())),
        row("Users served, mean", timeline -> Decimals.places(timeline.meanServedUsers(), 1)),
        row("Handovers", timeline -> String.valueOf(timeline.handovers())),
        row("Outages", timeline -> String.valueOf(timeline.outagesS().size())),
        row("Median outage", timeline -> outageAt(timeline, 0.5)),
        row("95th percentile outage", timeline -> outageAt(timeline, 0.95)),
        row("Longest outage", timeline -> outageAt(timeline, 1)),
        row("Flown", timeline -> Decimals.places(timeline.flownM(), 0) + " m"));
  }

  /** Whether following paid, in a sentence. */
  public String verdict() {
    if (simulation.drones().isEmpty()) {
      return "The plan has no drones, so the towers served alone.";
    }
    if (following.flownM() == 0) {
      return simulation.isSteered() ? "No drone moved." : "No drone moved: no move gained enough.";
    }
    return "Following changed the mean objective by %s, for %s m of flight."
        .formatted(gain(), Decimals.places(following.flownM(), 0));
  }

  /** Adds report.html and charts/. */
  public void addTo(OutputFiles files, Path folder) {
    Result start = simulation.start();
    Page page =
        new Page(
            "Drones following %d people for %s min"
                .formatted(
                    simulation.people().size(), Decimals.places(simulation.durationS() / 60, 2)),
            describe());
    page.tiles(
        List.of(
            new Tile(
                FOLLOWING,
                problem.format(following.meanObjective()),
                problem.objectiveName() + ", mean"),
            new Tile(STAYING, problem.format(staying.meanObjective()), "at the first plan"),
            new Tile("Gain", gain(), "of following over staying put"),
            new Tile(
                "Flown", Decimals.places(following.flownM(), 0) + " m", "by the whole fleet")));
    ScenarioInputs inputs = start.instance().inputs();
    page.notes(
        Stream.of(List.of(inputs.heightsNote()), inputs.warnings(), simulation.notes())
            .flatMap(List::stream)
            .toList());
    AxisUnit unit = AxisUnit.ofObjective(problem, following.meanObjective());
    page.figure(
        "objective",
        problem.objectiveName(),
        overTime(unit.label(problem.objectiveName()), step -> unit.of(step.objective())),
        "Each step is scored under its best association. Drones serve while they fly.");
    page.figure(
        "served",
        "Users served",
        overTime("Users served", Timeline.Step::servedUsers),
        "The same people walk the same ways in both.");
    if (!following.outagesS().isEmpty() || !staying.outagesS().isEmpty()) {
      page.figure(
          "outages",
          "Outages by length",
          outages(),
          "An outage is an unbroken time for which one user is not served.");
    }
    page.table("Following beside staying put", figures(), true, verdict());
    page.figure(
        "map-start",
        "At the start",
        PlanMap.of(simulation.resultAt(0)),
        "North is up. Users have the colour of their drone.");
    page.figure(
        "map-end",
        "At the end, following",
        PlanMap.of(simulation.resultAt(simulation.durationS())),
        "");
    page.table("Settings", PlanReport.settings(simulation.scenario()), true, "");
    page.code("To watch it", "hoverplan view simulation.json", "Run it in this folder.");
    page.addTo(files, folder);
  }

  private String gain() {
    double gain = following.meanObjective() - staying.meanObjective();
    return (gain > 0 ? "+" : "")
        + (staying.meanObjective() > 0
            ? Decimals.percent(gain / staying.meanObjective())
            : problem.format(gain));
  }

  private List<String> row(String name, Function<Timeline, String> figure) {
    return List.of(name, figure.apply(following), figure.apply(staying));
  }

  private static String outageAt(Timeline timeline, double quantile) {
    List<Double> outagesS = timeline.outagesS();
    return outagesS.isEmpty()
        ? "none"
        : Decimals.places(outagesS.get((int) Math.ceil(quantile * outagesS.size()) - 1), 1) + " s";
  }

  private LineChart overTime(String label, ToDoubleFunction<Timeline.Step> value) {
    Function<Timeline, List<Point>> points =
        timeline ->
            timeline.steps().stream()
                .map(step -> new Point(step.timeS() / 60, value.applyAsDouble(step)))
                .toList();
    LineChart chart = new LineChart("Time (min)", label);
    chart.add(FOLLOWING, Colours.series(0), Pen.SOLID, points.apply(following));
    chart.add(STAYING, Colours.series(1), Pen.SOLID, points.apply(staying));
    return chart;
  }

  private BarChart outages() {
    BarChart chart = new BarChart("Time unserved, over all users (min)");
    for (int i = 0; i <= OUTAGE_CLASSES_S.length; i++) {
      int overS = i == 0 ? 0 : OUTAGE_CLASSES_S[i - 1];
      int upToS = i == OUTAGE_CLASSES_S.length ? Integer.MAX_VALUE : OUTAGE_CLASSES_S[i];
      String name =
          i == OUTAGE_CLASSES_S.length ? "over " + overS + " s" : overS + " to " + upToS + " s";
      ToDoubleFunction<Timeline> minutes =
          timeline ->
              timeline.outagesS().stream()
                  .filter(s -> s > overS && s <= upToS)
                  .mapToDouble(s -> s / 60)
                  .sum();
      chart.add(name, FOLLOWING, Colours.series(0), minutes.applyAsDouble(following), Double.NaN);
      chart.add(name, STAYING, Colours.series(1), minutes.applyAsDouble(staying), Double.NaN);
    }
    return chart;
  }
}
