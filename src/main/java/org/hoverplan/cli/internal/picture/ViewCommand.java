package org.hoverplan.cli.internal.picture;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hoverplan.BadInputException;
import org.hoverplan.city.City;
import org.hoverplan.cli.internal.MapFlags;
import org.hoverplan.cli.internal.Subcommand;
import org.hoverplan.planner.Result;
import org.hoverplan.view.internal.Viewer;
import org.hoverplan.view.internal.content.DisplayOptions;
import org.hoverplan.view.internal.plan.EditablePlan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Open a plan or a city in a 3D window, to inspect, edit and plan. H shows the keys.",
    footer = {
      "  hoverplan view out/plan.json",
      "  hoverplan view with-map/plan.json blind/plan.json",
      "  hoverplan view city.geojson --crowd 200",
      "  hoverplan view run/simulation.json"
    })
public final class ViewCommand extends Subcommand {
  private static final ViewFlags.Size WINDOW = new ViewFlags.Size(1360, 850);

  @Parameters(
      arity = "1..2",
      paramLabel = "PLAN|MAP",
      description =
          "A plan.json, a simulation.json or their folder, a map or a scenario; and perhaps a second plan, to flip to.")
  private List<Path> files = new ArrayList<>();

  @Mixin private ViewFlags flags = new ViewFlags();

  /** Opens the window on one or two plans in one city, and returns when it is closed. */
  public static void show(String name, List<Result> results) {
    List<EditablePlan> plans = results.stream().map(EditablePlan::of).toList();
    Viewer.open(
        name,
        plans,
        warnings(plans),
        DisplayOptions.DEFAULT,
        new Viewer.Canvas(
            WINDOW.width(), WINDOW.height(), OptionalDouble.empty(), Viewer.Camera.OBLIQUE));
  }

  @Override
  protected void run() {
    ViewFlags.Size size = flags.size(WINDOW);
    List<EditablePlan> plans = flags.open(files, this);
    EditablePlan first = plans.get(0);
    if (!isSameCity(first.city(), plans.get(plans.size() - 1).city())) {
      throw new BadInputException(
          files.get(0)
              + " and "
              + files.get(1)
              + " are on different maps. Put both on one with --map, or view them one at a time.");
    }
    Viewer.open(
        files.get(0).toString(),
        plans,
        warnings(plans),
        flags.optionsFor(first),
        flags.canvas(first, size));
  }

  private static List<String> warnings(List<EditablePlan> plans) {
    return plans.stream()
        .flatMap(plan -> plan.instance().inputs().warnings().stream())
        .distinct()
        .map(MapFlags::withFlagNames)
        .toList();
  }

  private static boolean isSameCity(City a, City b) {
    return a.buildingCount() == b.buildingCount()
        && a.frame().originLon() == b.frame().originLon()
        && a.frame().originLat() == b.frame().originLat()
        && IntStream.range(0, a.buildingCount())
            .allMatch(building -> a.topZ(building) == b.topZ(building));
  }
}
