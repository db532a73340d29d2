package org.hoverplan.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hoverplan.BadInputException;
import org.hoverplan.city.Point3;
import org.hoverplan.export.internal.GltfExport;
import org.hoverplan.export.internal.KmlExport;
import org.hoverplan.export.internal.SionnaExport;
import org.hoverplan.export.internal.mission.FleetMissions;
import org.hoverplan.export.internal.mission.QgcExport;
import org.hoverplan.flight.FlightSchedule;
import org.hoverplan.io.internal.OutputFiles;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.IllegalPlanException;
import org.hoverplan.problem.Instance;
import org.hoverplan.report.internal.Reports;

/**
 * Writes a plan for other programs, as {@code hoverplan export} does. No format needs a display,
 * and a failure leaves earlier files whole.
 */
public final class Exports {
  private Exports() {}

  /**
   * Writes a QGroundControl mission for each drone into a folder, with briefing.html for their
   * pilots. To fly a plan that was made with no launch point, pass {@code
   * result.instance().with("launch", "LON,LAT")}.
   *
   * @return the cautions and the autopilot parameters, which the pilot must read
   * @throws BadInputException if there is no launch point or tether, or a flight is known to be
   *     unsafe, or no drone
   * @throws IllegalPlanException if a position is not allowed, or out of reach from there
   */
  public static List<String> writeMissions(Instance instance, List<Point3> positions, Path folder) {
    return writeMissions(instance, positions, List.of(), folder);
  }

  /**
   * The same for a finished plan. The pilots also get those of its notes that bear on safety, such
   * as that its drones were moved when it was opened.
   */
  public static List<String> writeMissions(Result result, Path folder) {
    return writeMissions(
        result.instance(), result.plan().positions(), Reports.cautionsInNotes(result), folder);
  }

  private static List<String> writeMissions(
      Instance instance, List<Point3> positions, List<String> planCautions, Path folder) {
    requireOneEach(instance, positions);
    if (positions.isEmpty()) {
      throw new BadInputException("The plan has no drones, so there is no mission to fly.");
    }
    FlightSchedule schedule =
        instance
            .airspace()
            .flights(positions)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "The plan has no launch point, and a mission starts at one. Set the key launch."));
    FleetMissions missions = FleetMissions.of(instance, schedule);
    OutputFiles.requireFolder(folder);
    return QgcExport.write(instance, missions, planCautions, folder);
  }

  /**
   * Writes KML for Google Earth, with the coverage overlay as a PNG beside it. If the name ends in
   * .kmz, one file holds both.
   *
   * @return the overlay, if it is a file of its own
   */
  public static Optional<Path> writeKml(Result result, Path file) {
    KmlExport export = new KmlExport(result);
    if (hasExtension(file, ".kmz")) {
      OutputFiles.replace(file, export::writeKmz);
      return Optional.empty();
    }
    return export.writeWithOverlay(file);
  }

  /** Writes the city and the plan as one binary glTF file, whose name should end in .glb. */
  public static void writeGltf(Result result, Path file) {
    if (hasExtension(file, ".gltf")) {
      throw new BadInputException(
          file + " would hold binary glTF, which programs know by its name. End it in .glb.");
    }
    OutputFiles.replace(file, new GltfExport(result)::write);
  }

  /**
   * Writes the city as a scene for Sionna RT into a folder: scene.xml, its meshes, and
   * positions.json with the drones, towers and users in the scene's frame.
   *
   * @param positions one for each drone; or none, for a scene without drones
   * @return what a user of the scene should know, such as a frequency that its materials lack
   */
  public static List<String> writeSionna(Instance instance, List<Point3> positions, Path folder) {
    if (!positions.isEmpty()) {
      requireOneEach(instance, positions);
    }
    OutputFiles.requireFolder(folder);
    return new SionnaExport(instance, positions).write(folder);
  }

  private static void requireOneEach(Instance instance, List<Point3> positions) {
    if (positions.size() != instance.drones().size()) {
      throw new BadInputException(
          "There are %d positions for %d drones. Give one for each."
              .formatted(positions.size(), instance.drones().size()));
    }
  }

  private static boolean hasExtension(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }
}
