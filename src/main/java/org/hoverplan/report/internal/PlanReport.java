package org.hoverplan.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hoverplan.Scenario;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Decimals;
import org.hoverplan.network.Tower;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Evaluation;
import org.hoverplan.problem.Instance;
import org.hoverplan.report.internal.map.PlanMap;
import org.hoverplan.report.internal.page.Page;
import org.hoverplan.report.internal.page.Page.Tile;

/** The report of a plan. */
final class PlanReport {
  private static final int MOST_TOWERS = 12;

  private PlanReport() {}

  static Page of(Result result, Optional<Result> blind, Optional<byte[]> picture) {
    Instance instance = result.instance();
    Page page =
        new Page(
            "%s for %s"
                .formatted(
                    instance.drones().isEmpty() ? "No drones" : count(instance.drones(), "drone"),
                    instance.isCrowd()
                        ? "a crowd of " + instance.users().size()
                        : count(instance.users(), "user")),
            Headline.describe(result));
    page.tiles(headline(result, blind));
    page.notes(notes(result));
    picture.ifPresent(png -> page.picture("The plan in 3D", png));
    PlanMap map = PlanMap.ofService(result);
    page.map("map", "Where there is service", map.zoomable(), "North is up.");
    page.chartFile("map", map);
    blind.ifPresent(other -> addMap(page, "map-blind", other));
    if (!instance.drones().isEmpty()) {
      page.table("Drones", drones(result), blind.isEmpty(), "Heights are above the ground.");
    }
    if (!instance.towers().isEmpty()) {
      page.table(
          "Towers",
          towers(result),
          true,
          "%d of %d are up.%s"
              .formatted(
                  instance.towers().stream().filter(Tower::isUp).count(),
                  instance.towers().size(),
                  instance.towers().size() > MOST_TOWERS
                      ? " These are the busiest, and plan.json lists them all."
                      : ""));
    }
    FlightTable.of(result)
        .ifPresent(
            table -> page.table("Flights", table.rows(), false, String.join(" ", table.notes())));
    new PlanCharts(blind.map(other -> List.of(result, other)).orElse(List.of(result))).addTo(page);
    page.table(
        "Settings", settings(instance.scenario()), true, "plan.json lists the defaults too.");
    page.code("To repeat it", "hoverplan plan plan.json --out again", "Run it in this folder.");
    return page;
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

  private static List<String> notes(Result result) {
    List<String> notes = new ArrayList<>(List.of(result.instance().inputs().heightsNote()));
    notes.addAll(result.instance().inputs().warnings());
    notes.addAll(result.notes());

    return notes;
  }

  private static void addMap(Page page, String name, Result result) {
    String tint =
        result.instance().towers().isEmpty()
            ? " Ground is striped in the colour of its strongest drone, where it sees that drone."
            : " Ground is striped in the colour of its best drone or tower, where it sees that one.";
    page.figure(
        name,
        "Planned " + Headline.knowledge(result),
        PlanMap.of(result),
        "North is up. Users have the colour of their drone, and upright triangles are ground stations."
            + (result.instance().isCrowd()
                ? " The users are one crowd of many that could come."
                : "")
            + (result.instance().hasMap() ? tint : ""));
  }

  private static List<List<String>> drones(Result result) {
    City city = result.instance().city();
    List<List<String>> rows = new ArrayList<>();
    List<String> limits = Headline.limits(result);
    rows.add(
        new ArrayList<>(
            List.of("Drone", "Longitude", "Latitude", "Height (m)", "Users", "MHz used")));
    for (int drone = 0; drone < result.instance().drones().size(); drone++) {
      Point3 at = result.plan().positions().get(drone);
      double[] lonLat = city.frame().toLonLat(at.x(), at.y());
      Evaluation.Load load = result.evaluation().load(drone);
      rows.add(
          new ArrayList<>(
              List.of(
                  result.instance().drones().get(drone).id(),
                  Decimals.places(lonLat[0], 6),
                  Decimals.places(lonLat[1], 6),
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
    return things.size() + " " + noun + (things.size() == 1 ? "" : "s");
  }
}
