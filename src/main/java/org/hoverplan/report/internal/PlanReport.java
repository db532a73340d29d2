package org.hoverplan.report.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Decimals;
import org.hoverplan.io.internal.OutputFiles;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Evaluation;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.Knowledge;
import org.hoverplan.problem.Problem;
import org.hoverplan.report.internal.Page.Tile;

/** The report of a plan. */
public final class PlanReport {
  private PlanReport() {}

  /**
   * Adds report.html and charts/.
   *
   * @param blind the same scenario planned without the map, to show beside the result
   * @param picture the 3D scene as a PNG
   */
  public static void addTo(
      OutputFiles files,
      Path folder,
      Result result,
      Optional<Result> blind,
      Optional<byte[]> picture) {
    Instance instance = result.instance();
    Page page =
        new Page(
            "%s for %s"
                .formatted(count(instance.drones(), "drone"), count(instance.users(), "user")),
            "%s on the %s problem, %s, seed %d"
                .formatted(
                    result.planner(),
                    instance.problem(),
                    PlanCharts.nameOf(result),
                    result.seed()));
    page.tiles(headline(result, blind));
    page.notes(notes(result));
    picture.ifPresent(png -> page.picture("The plan in 3D", png));
    addMap(page, "map", result);
    blind.ifPresent(other -> addMap(page, "map-blind", other));
    page.table("Drones", drones(result), blind.isEmpty(), "Heights are above the ground.");
    new PlanCharts(blind.map(other -> List.of(result, other)).orElse(List.of(result))).addTo(page);
    page.table("Settings", settings(instance), true, "plan.json lists the defaults too.");
    page.code("To repeat it", "hoverplan plan plan.json --out again", "Run it in this folder.");
    page.addTo(files, folder);
  }

  private static List<Tile> headline(Result result, Optional<Result> blind) {
    Problem problem = result.instance().problem();
    Evaluation evaluation = result.evaluation();
    List<Tile> tiles = new ArrayList<>();
    tiles.add(
        new Tile(problem.objectiveName(), problem.format(result.objective()), promise(result)));
    blind.ifPresent(
        other ->
            tiles.add(
                new Tile("Blind to the map", problem.format(other.objective()), promise(other))));
    result
        .analysis()
        .bound()
        .ifPresent(
            bound ->
                tiles.add(
                    new Tile(
                        "Upper bound",
                        problem.format(bound.value()),
                        "gap "
                            + Decimals.percent(result.gap().orElse(0.0))
                            + ", over "
                            + bound.scope())));
    tiles.add(
        new Tile(
            "Users served",
            evaluation.servedUsers() + " of " + result.instance().users().size(),
            Decimals.percent(evaluation.losShare()) + " of them in line of sight"));
    tiles.add(
        new Tile(
            "Lowest rate",
            Decimals.bitRate(evaluation.minRateBps()),
            "sum %s, Jain index %s"
                .formatted(
                    Decimals.bitRate(evaluation.sumRateBps()),
                    Decimals.places(evaluation.jainIndex(), 3))));
    return tiles;
  }

  private static String promise(Result result) {
    return result.instance().hasMap() && result.knowledge() == Knowledge.STATISTICAL
        ? "promised " + result.instance().problem().format(result.predictedObjective())
        : PlanCharts.nameOf(result);
  }

  private static List<String> notes(Result result) {
    List<String> notes = new ArrayList<>(List.of(result.instance().inputs().heightsNote()));
    notes.addAll(result.instance().inputs().warnings());
    notes.addAll(result.notes());

    return notes;
  }

  private static void addMap(Page page, String name, Result result) {
    String tint = " Ground has the tint of the nearest drone that it sees.";
    page.figure(
        name,
        "Planned " + PlanCharts.nameOf(result),
        new PlanMap(result),
        "North is up. Users have the colour of their drone, and triangles are ground stations."
            + (result.instance().hasMap() ? tint : ""));
  }

  private static List<List<String>> drones(Result result) {
    City city = result.instance().city();
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Drone", "Longitude", "Latitude", "Height (m)", "Users", "MHz used"));
    for (int drone = 0; drone < result.instance().drones().size(); drone++) {
      Point3 at = result.plan().positions().get(drone);
      double[] lonLat = city.frame().toLonLat(at.x(), at.y());
      Evaluation.Load load = result.evaluation().load(drone);
      rows.add(
          List.of(
              result.instance().drones().get(drone).id(),
              Decimals.places(lonLat[0], 6),
              Decimals.places(lonLat[1], 6),
              Decimals.places(city.heightOf(at), 1),
              String.valueOf(load.users()),
              Decimals.digits(load.usedBandwidthHz() / 1e6, 3)));
    }
    return rows;
  }

  private static List<List<String>> settings(Instance instance) {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("Key", "Value")));
    // Folders say nothing to a reader, and would tie the page to one machine.
    instance
        .scenario()
        .given()
        .forEach((key, value) -> rows.add(List.of(key, value.replaceFirst(".*[/\\\\]", ""))));
    return rows;
  }

  private static String count(List<?> things, String noun) {
    return things.size() + " " + noun + (things.size() == 1 ? "" : "s");
  }
}
