package org.hoverplan.export.internal.mission;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hoverplan.city.City;
import org.hoverplan.city.Rect;
import org.hoverplan.flight.Flight;
import org.hoverplan.flight.FlightSchedule;
import org.hoverplan.internal.Decimals;
import org.hoverplan.io.internal.OutputFiles;
import org.hoverplan.problem.FlightKeys;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.NoFlyZone;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** A folder of QGroundControl missions, one for each drone, and what their pilot must know. */
public final class QgcExport {
  /**
   * A route relies on the height of a building that is this far beyond its clearance, or nearer.
   */
  private static final double BESIDE_M = 10;

  private static final double SAMPLE_STEP_M = 10;
  private static final String ENDING = ".plan";
  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  private final Instance instance;
  private final City city;
  private final List<String> cautions = new ArrayList<>();

  private QgcExport(Instance instance) {
    this.instance = instance;
    city = instance.city();
    cautions.add(
        "These missions have never been flown. Check each one on site, and against the rules there.");
    cautions.add("The map knows no wires, cranes or trees.");
    cautions.add(
        "An autopilot's own return to launch flies straight: set its height and its failsafes for this city.");
    if (city.terrain().isFlat()) {
      cautions.add(
          "The plan has no terrain, so the ground is taken as level with the launch point.");
    }
  }

  /** Writes the missions, all or none, and returns the cautions, ready to print. */
  public static List<String> write(Instance instance, FlightSchedule schedule, Path folder) {
    QgcExport export = new QgcExport(instance);
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    try (OutputFiles files = new OutputFiles()) {
      for (int drone = 0; drone < schedule.flights().size(); drone++) {
        String id = instance.drones().get(drone).id();
        files.addText(
            folder.resolve(export.fileName(id, names)),
            export.mission(id, schedule.flights().get(drone)));
      }
      files.commit();
    }
    Stream.ofNullable(folder.toFile().list())
        .flatMap(Stream::of)
        .filter(name -> name.endsWith(ENDING) && !names.contains(name))
        .sorted()
        .forEach(
            name ->
                export.cautions.add(
                    name + " was in the folder before, and is no part of this plan."));
    return export.cautions;
  }

  /** The id, made into a name that every file system takes and that is not yet among the names. */
  private String fileName(String id, Set<String> names) {
    String stem =
        id.substring(0, Math.min(60, id.length()))
            .replaceAll("[\\p{C}/\\\\:*?\"<>|]|^\\.", "_")
            .replaceFirst("(?i)^(con|prn|aux|nul|com\\d|lpt\\d)(\\.|$)", "$1_$2");
    String name = stem + ENDING;
    for (int copy = 2; !names.add(name); copy++) {
      name = stem + "-" + copy + ENDING;
    }
    if (!name.equals(id + ENDING)) {
      cautions.add("The mission of drone %s is %s.".formatted(id, name));
    }
    return name;
  }

  private String mission(String id, Flight flight) {
    Coordinate[] points =
        flight.route().waypoints().stream()
            .map(point -> new Coordinate(point.x(), point.y()))
            .distinct()
            .toArray(Coordinate[]::new);
    Geometry fromAbove =
        points.length == 1 ? GEOMETRY.createPoint(points[0]) : GEOMETRY.createLineString(points);
    cautionOfHeights(id, fromAbove);
    cautionOfUnmappedGround(id, fromAbove);
    Geofence fence = Geofence.around(fromAbove, instance.airspace().zones());
    for (NoFlyZone zone : fence.unfenced()) {
      cautions.add(
          "Drone %s passes over or under %s. A geofence has no heights, so its fence leaves that zone out."
              .formatted(
                  id, zone.id().isEmpty() ? "a no-fly zone" : "the no-fly zone " + zone.id()));
    }
    double speedMps = instance.scenario().get(FlightKeys.SPEED);
    return new QgcMission(city.frame(), flight, speedMps, fence)
            .json()
            .toPrettyString()
            .replace("\r", "")
        + "\n";
  }

  private void cautionOfHeights(String id, Geometry route) {
    double nearM = instance.scenario().get(InstanceKeys.CLEARANCE) + BESIDE_M;
    Envelope box = route.getEnvelopeInternal();
    Set<String> near = new HashSet<>();
    Set<String> guessed = new HashSet<>();
    city.footprints()
        .forEachNear(
            new Rect(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()).grownBy(nearM),
            building -> {
              if (city.footprints().polygon(building).isWithinDistance(route, nearM)) {
                near.add(city.id(building));
                if (city.heightOrigin(building).isGuess()) {
                  guessed.add(city.id(building));
                }
              }
            });
    cautions.add(
        "The route of drone %s relies on %d guessed heights, among the %d buildings within %s m of it."
            .formatted(id, guessed.size(), near.size(), Decimals.places(nearM, 1)));
  }

  private void cautionOfUnmappedGround(String id, Geometry route) {
    boolean leaves =
        Stream.of(Densifier.densify(route, SAMPLE_STEP_M).getCoordinates())
            .anyMatch(
                at ->
                    !instance.hasMap()
                        || (!city.isMapped(at.x, at.y) && city.ground().isLand(at.x, at.y)));
    if (leaves) {
      cautions.add(
          "Drone %s crosses land where the map has no data, and so no buildings.".formatted(id));
    }
  }
}
