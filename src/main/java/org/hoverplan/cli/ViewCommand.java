package org.hoverplan.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hoverplan.BadInputException;
import org.hoverplan.city.City;
import org.hoverplan.planner.Result;
import org.hoverplan.view.internal.model.Framing;
import org.hoverplan.view.internal.model.Look;
import org.hoverplan.view.internal.model.Setup;
import org.hoverplan.view.internal.model.Workbench;
import org.hoverplan.view.internal.window.ViewerWindow;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Open a plan or a city in a 3D window, to inspect, edit and plan. H shows the keys.",
    footer = {
      "  hoverplan view out/plan.json",
      "  hoverplan view with-map/plan.json blind/plan.json",
      "  hoverplan view city.geojson --users people.csv"
    })
final class ViewCommand extends Subcommand {
  private static final ViewFlags.Size WINDOW = new ViewFlags.Size(1360, 850);

  @Parameters(
      arity = "1..2",
      paramLabel = "PLAN|MAP",
      description =
          "A plan.json or its folder, a map or a scenario; and perhaps a second plan, to flip to.")
  private List<Path> files = new ArrayList<>();

  @Mixin private ViewFlags flags = new ViewFlags();

  /** Opens the window on one or two plans in one city, and returns when it is closed. */
  static void show(String name, List<Result> results) {
    ViewerWindow.Options options =
        new ViewerWindow.Options(
            WINDOW.width(),
            WINDOW.height(),
            OptionalDouble.empty(),
            lens -> Framing.oblique(Setup.of(results.get(0)), lens.width(), lens.height()));
    new ViewerWindow(
            name, new Workbench(results.stream().map(Setup::of).toList(), Look.DEFAULT), options)
        .runHere();
  }

  @Override
  void run() {
    ViewFlags.Size size = flags.size(WINDOW);
    List<Setup> setups = flags.open(files, this);
    Setup first = setups.get(0);
    if (!isSameCity(first.city(), setups.get(setups.size() - 1).city())) {
      throw new BadInputException(
          files.get(0)
              + " and "
              + files.get(1)
              + " are on different maps. Put both on one with --map, or view them one at a time.");
    }
    flags.viewpoint(first, size.width(), size.height()); // Finds a fault before the window opens.
    ViewerWindow.Options options =
        new ViewerWindow.Options(
            size.width(),
            size.height(),
            flags.scale(),
            lens -> flags.viewpoint(first, lens.width(), lens.height()));
    new ViewerWindow(files.get(0).toString(), new Workbench(setups, flags.lookAt(first)), options)
        .runHere();
  }

  private static boolean isSameCity(City a, City b) {
    return a.buildingCount() == b.buildingCount()
        && a.frame().originLon() == b.frame().originLon()
        && a.frame().originLat() == b.frame().originLat()
        && IntStream.range(0, a.buildingCount())
            .allMatch(building -> a.topZ(building) == b.topZ(building));
  }
}
