package org.hoverplan.cli.internal.planning;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.hoverplan.BadInputException;
import org.hoverplan.Setting;
import org.hoverplan.city.Point3;
import org.hoverplan.cli.internal.ScenarioFlags;
import org.hoverplan.cli.internal.Subcommand;
import org.hoverplan.cli.internal.picture.ViewSubject;
import org.hoverplan.export.Exports;
import org.hoverplan.io.ScenarioKeys;
import org.hoverplan.io.Scenarios;
import org.hoverplan.io.internal.plan.SavedPlan;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.FlightKeys;
import org.hoverplan.problem.Instance;
import org.hoverplan.report.internal.HoursTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Write a saved plan for another tool: missions to fly, or a scene to show.",
    footer = {
      "Missions have never been flown, and the map knows no wires, cranes or trees.",
      "",
      "  hoverplan export out/plan.json --to qgc --launch 139.6917,35.6895 --out missions",
      "  hoverplan export out/plan.json --to kml --out plan.kmz",
      "  hoverplan export out/plan.json --to gltf --out plan.glb",
      "  hoverplan export city.osm.pbf --to sionna --out scene"
    })
public final class ExportCommand extends Subcommand {
  private enum Format {
    QGC,
    KML,
    GLTF,
    SIONNA
  }

  @Parameters(
      paramLabel = "PLAN",
      description = "A plan.json, or its folder. For sionna, a scenario or a map too.")
  private Path file = Path.of("");

  @Option(
      names = "--to",
      required = true,
      paramLabel = "FORMAT",
      description =
          "qgc: a QGroundControl mission for each drone, and a briefing to print. kml: for Google Earth. gltf: the city and the plan in 3D. sionna: a scene for Sionna RT.")
  private String format = "";

  @Option(
      names = "--out",
      required = true,
      paramLabel = "PATH",
      description = "The folder of missions or of a scene, a .kml or .kmz file, or a .glb file.")
  private Path target = Path.of("");

  @Mixin private ScenarioFlags flags = new ScenarioFlags();

  @Override
  protected void run() {
    Format chosen = Setting.choice("--to", Format.class, "").parse(format);
    switch (chosen) {
      case QGC -> writeMissions(open());
      case KML ->
          Exports.writeKml(open(), target)
              .ifPresent(
                  overlay ->
                      err()
                          .println(
                              "The coverage overlay is "
                                  + overlay
                                  + ". Keep the two together, or export a .kmz."));
      case GLTF -> Exports.writeGltf(open(), target);
      case SIONNA -> writeSionna();
    }
    err().println("Wrote " + target + ".");
    out().flush();
  }

  /** The plan, whose positions stay as they are under whatever keys of flight were typed. */
  private Result open() {
    Map<String, String> typed = flags.overrides();
    Map<String, String> others = new HashMap<>(typed);
    FlightKeys.ALL.forEach(setting -> others.remove(setting.key()));
    ViewSubject.requireKeysOfMap(file, others);
    List<String> ofFlight =
        typed.keySet().stream().filter(key -> !others.containsKey(key)).toList();
    Result result =
        SavedPlan.at(file)
            .open(
                typed,
                builder -> {
                  Instance instance = builder.build();
                  ScenarioKeys.idleWarnings(instance.scenario(), ofFlight, List.of())
                      .forEach(this::warn);
                  if (!ofFlight.isEmpty() && flies(instance)) {
                    requireReachable(instance, instance.start().orElse(List.of()));
                  }
                  return instance;
                });
    ScenarioFlags.tell(result.instance(), this);
    return result;
  }

  private void writeSionna() {
    Instance instance;
    List<Point3> positions;
    if (SavedPlan.isPlan(file)) {
      Result result = open();
      instance = result.instance();
      positions = result.plan().positions();
    } else {
      ViewSubject.requireExisting(file);
      instance = Scenarios.load(ViewSubject.scenario(file, flags.overrides()));
      ScenarioFlags.tell(instance, this);
      positions = instance.start().orElse(List.of());
      if (positions.isEmpty()) {
        err().println("The scene has no drones. For those, export a plan, or give --drones FILE.");
      }
    }
    Exports.writeSionna(instance, positions, target).forEach(this::warn);
  }

  private static boolean flies(Instance instance) {
    return instance.airspace().isTethered()
        || instance.scenario().find(FlightKeys.LAUNCH).isPresent();
  }

  private void requireReachable(Instance instance, List<Point3> positions) {
    StringJoiner faults = new StringJoiner(" ");
    for (int drone = 0; drone < positions.size(); drone++) {
      String id = instance.drones().get(drone).id();
      instance
          .airspace()
          .violation(positions.get(drone))
          .ifPresent(reason -> faults.add("Drone " + id + " " + reason + "."));
    }
    if (faults.length() > 0 && instance.airspace().isTethered()) {
      throw new BadInputException(
          faults + " Plan again with this tether, which avoids such positions.");
    }
    if (faults.length() > 0) {
      throw new BadInputException(
          faults
              + " Plan again with this launch point, which avoids such positions: hoverplan plan "
              + file
              + " --launch "
              + instance.scenario().get(FlightKeys.LAUNCH)
              + " --out DIR");
    }
  }

  private void writeMissions(Result result) {
    if (!flies(result.instance())) {
      throw new BadInputException(
          file + " has no launch point, and a mission starts at one. Give --launch LON,LAT.");
    }
    List<String> cautions = Exports.writeMissions(result, target);
    out()
        .println(
            "Stand each drone on its own %s, and start its mission within 10 s of its time of take-off."
                .formatted(result.instance().airspace().isTethered() ? "anchor" : "pad"));
    PlanSummary.flights(result, out());
    HoursTable.of(result.instance(), result.plan().positions())
        .ifPresent(hours -> out().println("  " + hours.answer()));
    out().println();
    cautions.forEach(out()::println);
    out()
        .println(
            "Print "
                + target.resolve("briefing.html")
                + " for the pilots: it has a sheet for each drone.");
  }
}
