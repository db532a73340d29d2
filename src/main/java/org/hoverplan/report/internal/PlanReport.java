package org.hoverplan.report.internal;

import static org.hoverplan.report.internal.Wording.whole;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.Scenario;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Decimals;
import org.hoverplan.network.Tower;
import org.hoverplan.planner.Planners;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Evaluation;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.report.internal.map.PlanMap;
import org.hoverplan.report.internal.page.Page;
import org.hoverplan.report.internal.page.Page.Part;
import org.hoverplan.report.internal.page.Page.Tile;

/**
 * The report of a plan: first the answers that a decision needs, and last the researchers' figures.
 */
final class PlanReport {
  private static final int MOST_TOWERS = 12;

  private PlanReport() {}

  static Page of(Result result, Optional<Result> blind, Optional<byte[]> picture) {
    Instance instance = result.instance();
    PlanAnswers answers = new PlanAnswers(result);
    PlanNotes notes = new PlanNotes(result);
    Page page = new Page(answers.opening(), (subject(instance) + ". " + answers.meaning()).strip());
    addBar(page, answers, instance.users().size());
    page.answers(answers.answers());
    page.cautions(notes.cautions(instance.inputs().warnings()));
    PlanMap map = PlanMap.ofService(result);
    page.map(
        "map",
        instance.isCrowd() ? "Where service is likely" : "Who gets service",
        map.zoomable(),
        mapCaption(instance));
    page.chartFile("map", map);
    addDeployment(page, result);
    picture.ifPresent(png -> page.picture("The plan in 3D", png));
    page.list("Worth knowing", notes.ofPlan(answers));
    page.list("About the map and the files", notes.ofInputs());
    addResearch(page, result, blind);
    return page;
  }

  private static String subject(Instance instance) {
    return (instance.drones().isEmpty() ? "No drones" : count(instance.drones(), "drone"))
        + " for "
        + (instance.isCrowd()
            ? "a crowd of " + whole(instance.users().size())
            : count(instance.users(), "user"));
  }

  /** A bar of one part would say nothing, and is left out. */
  private static void addBar(Page page, PlanAnswers answers, int everyone) {
    long gained = Math.max(0, answers.gained());
    List<Part> parts =
        Stream.of(
                part(
                    answers.served() - gained,
                    gained > 0 ? "served even without drones" : "served",
                    Colours.SERVED_ANYWAY),
                part(gained, "served thanks to the drones", Colours.GAINED),
                part(everyone - answers.served(), "without service", Colours.UNSERVED))
            .filter(part -> part.amount() > 0)
            .toList();
    if (parts.size() > 1) {
      page.bar(parts);
    }
  }

  private static Part part(long people, String label, Color colour) {
    return new Part(whole(people) + " " + label, (double) people, colour);
  }

  private static String mapCaption(Instance instance) {
    if (instance.isCrowd()) {
      return "The colour is the share of the people there who get service, over many simulated crowds."
          + (instance.scenario().get(InstanceKeys.INDOOR_SHARE) > 0
              ? " It includes those indoors."
              : " Everyone is outdoors.")
          + (instance.problem().isMaxMin() ? " This plan serves all of them, however slowly." : "")
          + " No colour means that hardly anyone is there. North is up.";
    }
    return "Each mark is a person, in the colour of the drone that serves them."
        + (instance.hasMap()
            ? " Striped ground has a clear view of the transmitter of that colour."
            : "")
        + " North is up.";
  }

  private static void addDeployment(Page page, Result result) {
    Instance instance = result.instance();
    String sample = instance.isCrowd() ? " Users are those of one simulated crowd." : "";
    if (!instance.drones().isEmpty()) {
      page.table(
          "Where the drones hover",
          drones(result),
          false,
          "Heights are above the ground." + sample);
    }
    FlightTable.forPage(result)
        .ifPresent(
            table -> page.table("Flights", table.rows(), false, String.join(" ", table.notes())));
    HoursTable.of(instance, result.plan().positions())
        .filter(table -> !table.rows().isEmpty())
        .ifPresent(
            table ->
                page.table(
                    "Hours of service", table.rows(), false, String.join(" ", table.notes())));
    if (!instance.towers().isEmpty()) {
      page.table(
          "Towers",
          towers(result),
          false,
          "%d of %d are up.%s"
              .formatted(
                  instance.towers().stream().filter(Tower::isUp).count(),
                  instance.towers().size(),
                  instance.towers().size() > MOST_TOWERS
                      ? " These are the busiest, and plan.json lists them all."
                      : ""));
    }
  }

  private static void addResearch(Page page, Result result, Optional<Result> blind) {
    page.heading("For researchers");
    page.paragraph(
        "Planned by "
            + Headline.describe(result)
            + "."
            + (result.instance().isCrowd()
                ? " A figure that is not marked as expected is for \"the crowd shown\": the one sample that plan.json lists."
                : ""));
    page.tiles(headline(result, blind));
    if (!result.analysis().changes().isEmpty()) {
      page.textTable(
          "Changes tried",
          ChangeAdvice.rows(result),
          "Each gain is that of a short search over an equally short one with no change, for the same people. A gain within its margin may be chance, and a full plan may gain more.");
    }
    blind.ifPresent(
        other ->
            page.figure(
                "map-blind",
                "Planned " + Headline.knowledge(other),
                PlanMap.ofService(other),
                "Drawn as the main map is."));
    new PlanCharts(blind.map(other -> List.of(result, other)).orElse(List.of(result))).addTo(page);
    page.table(
        "Settings",
        settings(result.instance().scenario()),
        true,
        "plan.json lists the defaults too.");
    // The command cannot run a planner that a program handed over.
    if (Planners.has(result.planner())) {
      page.code("To repeat it", "hoverplan plan plan.json --out again", "Run it in this folder.");
    }
  }

  private static List<Tile> headline(Result result, Optional<Result> blind) {
    List<Tile> tiles = new ArrayList<>();
    Headline.of(result)
        .forEach(
            figure -> tiles.add(new Tile(figure.label(), figure.value(), figure.detailText())));
    blind.ifPresent(other -> tiles.add(1, blindTile(other)));
    return tiles;
  }

  private static Tile blindTile(Result blind) {
    String promised = blind.instance().problem().format(blind.predictedObjective());
    return new Tile("Blind to the map", Headline.of(blind).get(0).value(), "promised " + promised);
  }

  private static List<List<String>> drones(Result result) {
    City city = result.instance().city();
    List<List<String>> rows = new ArrayList<>();
    List<String> limits = Headline.limits(result);
    rows.add(
        new ArrayList<>(
            List.of("Drone", "Latitude", "Longitude", "Height (m)", "Users", "MHz used")));
    for (int drone = 0; drone < result.instance().drones().size(); drone++) {
      Point3 at = result.plan().positions().get(drone);
      double[] lonLat = city.frame().toLonLat(at.x(), at.y());
      Evaluation.Load load = result.evaluation().load(drone);
      rows.add(
          new ArrayList<>(
              List.of(
                  result.instance().drones().get(drone).id(),
                  Decimals.places(lonLat[1], 6),
                  Decimals.places(lonLat[0], 6),
                  Decimals.places(city.heightOf(at), 1),
                  String.valueOf(load.users()),
                  Decimals.digits(load.usedBandwidthHz() / 1e6, 3))));
    }
    for (int row = 0; !limits.isEmpty() && row < rows.size(); row++) {
      rows.get(row).add(row == 0 ? "Limited by" : limits.get(row - 1));
    }
    return rows;
  }

  private static List<List<String>> towers(Result result) {
    List<Tower> towers = result.instance().towers();
    List<Evaluation.Load> loads =
        IntStream.range(0, towers.size()).mapToObj(result.evaluation()::towerLoad).toList();
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("Tower", "Status", "Height (m)", "Users", "MHz used")));
    IntStream.range(0, towers.size())
        .boxed()
        .sorted(Comparator.comparingInt(tower -> -loads.get(tower).users()))
        .limit(MOST_TOWERS)
        .forEach(
            tower ->
                rows.add(
                    List.of(
                        towers.get(tower).id(),
                        towers.get(tower).isUp() ? "up" : "down",
                        Decimals.places(
                            result.instance().city().heightOf(towers.get(tower).position()), 1),
                        String.valueOf(loads.get(tower).users()),
                        Decimals.digits(loads.get(tower).usedBandwidthHz() / 1e6, 3))));
    return rows;
  }

  static List<List<String>> settings(Scenario scenario) {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("Key", "Value")));
    // Folders say nothing to a reader, and would tie the page to one machine.
    scenario
        .given()
        .forEach((key, value) -> rows.add(List.of(key, value.replaceFirst(".*[/\\\\]", ""))));
    return rows;
  }

  private static String count(List<?> things, String noun) {
    return whole(things.size()) + " " + noun + (things.size() == 1 ? "" : "s");
  }
}
