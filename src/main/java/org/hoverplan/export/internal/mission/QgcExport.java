package org.hoverplan.export.internal.mission;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hoverplan.io.internal.OutputFiles;
import org.hoverplan.problem.FlightKeys;
import org.hoverplan.problem.Instance;

/** A folder of QGroundControl missions, one for each drone, and their briefing. */
public final class QgcExport {
  static final String ENDING = ".plan";

  private QgcExport() {}

  /** Writes the missions, all or none, and returns the cautions and parameters, ready to print. */
  public static List<String> write(
      Instance instance, FleetMissions fleet, List<String> planCautions, Path folder) {
    double speedMps = instance.scenario().get(FlightKeys.SPEED);
    List<String> moreCautions =
        Stream.concat(planCautions.stream(), strangers(fleet, folder).stream()).toList();
    try (OutputFiles files = new OutputFiles()) {
      for (Mission mission : fleet.missions()) {
        QgcMission file =
            new QgcMission(instance.city().frame(), mission.flight(), speedMps, mission.fence());
        files.addText(
            folder.resolve(mission.fileName()),
            file.json().toPrettyString().replace("\r", "") + "\n");
      }
      files.addText(
          folder.resolve(Briefing.FILE_NAME), Briefing.html(instance, fleet, moreCautions));
      files.commit();
    }
    return Stream.concat(fleet.lines().stream(), moreCautions.stream()).toList();
  }

  /** A caution for each mission in the folder that this fleet does not replace. */
  private static List<String> strangers(FleetMissions fleet, Path folder) {
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    fleet.missions().forEach(mission -> names.add(mission.fileName()));
    return Stream.ofNullable(folder.toFile().list())
        .flatMap(Stream::of)
        .filter(name -> name.endsWith(ENDING) && !names.contains(name))
        .sorted()
        .map(name -> name + " was in the folder before, and is no part of this plan.")
        .toList();
  }

  /**
   * The id, made into a name that every file system takes. It is new to the names, and joins them.
   */
  static String fileName(String id, Set<String> names) {
    String stem =
        id.substring(0, Math.min(60, id.length()))
            .replaceAll("[\\p{C}/\\\\:*?\"<>|]|^\\.", "_")
            .replaceFirst("(?i)^(con|prn|aux|nul|com\\d|lpt\\d)(\\.|$)", "$1_$2");
    String name = stem + ENDING;
    for (int copy = 2; !names.add(name); copy++) {
      name = stem + "-" + copy + ENDING;
    }
    return name;
  }
}
