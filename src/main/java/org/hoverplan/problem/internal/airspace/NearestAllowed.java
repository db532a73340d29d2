package org.hoverplan.problem.internal.airspace;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.city.City;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.problem.Airspace;

/**
 * The allowed position nearest to a forbidden one. Probes on growing spheres find a way out; the
 * probe is then drawn in to the boundary and slid along it, to about a centimetre, or a metre with
 * a tether. A pocket much narrower than its distance can be passed over for a further one.
 */
public final class NearestAllowed {
  private static final int AZIMUTHS = 24;
  private static final int[] ELEVATIONS_DEG = {0, 30, -30, 60, -60};
  private static final double GROWTH = 1.25;
  private static final double PRECISION_M = 0.004;

  /** Each probe of a tethered position may try hundreds of cables. */
  private static final double TETHERED_PRECISION_M = 0.4;

  private final Point3 origin;
  private final double precisionM;
  private final Predicate<Point3> allowed;
  private final Airspace airspace;
  private final Comparator<Point3> nearness;

  private NearestAllowed(Point3 origin, Predicate<Point3> allowed, Airspace airspace) {
    this.allowed = allowed;
    this.origin = origin;
    precisionM = airspace.isTethered() ? TETHERED_PRECISION_M : PRECISION_M;
    this.airspace = airspace;
    nearness = Comparator.comparingDouble(origin::distanceTo);
  }

  /** Empty if no position in the airspace's area and heights is found to pass the test. */
  public static Optional<Point3> to(
      Point3 position, Predicate<Point3> allowed, Airspace airspace, City city) {
    Point3 clamped = airspace.clamp(position);
    if (allowed.test(clamped)) {
      return Optional.of(clamped);
    }
    NearestAllowed search = new NearestAllowed(clamped, allowed, airspace);
    return Stream.concat(search.onSpheres().stream(), search.overListedAnchors().stream())
        .min(search.nearness)
        .or(() -> search.onLattice(city))
        .map(search::slide);
  }

  /** What a lone anchor reaches is a narrow cone, which the spheres would often miss. */
  private Optional<Point3> overListedAnchors() {
    return airspace.tethers().stream()
        .flatMap(tethers -> tethers.listed.stream().flatMap(tethers::around))
        .map(airspace::clamp)
        .sorted(nearness)
        .filter(allowed)
        .findFirst()
        .map(this::drawIn);
  }

  private Optional<Point3> onSpheres() {
    Rect area = airspace.area();
    double reachM = area.width() + area.depth() + airspace.maxHeightM();
    for (double radiusM = 1; radiusM < reachM; radiusM *= GROWTH) {
      Optional<Point3> found = sphere(radiusM).filter(allowed).map(this::drawIn).min(nearness);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private Stream<Point3> sphere(double radiusM) {
    Stream.Builder<Point3> probes = Stream.builder();
    probes.add(shifted(origin, 0, 0, radiusM)).add(shifted(origin, 0, 0, -radiusM));
    for (int elevationDeg : ELEVATIONS_DEG) {
      double acrossM = radiusM * Math.cos(Math.toRadians(elevationDeg));
      double upM = radiusM * Math.sin(Math.toRadians(elevationDeg));
      for (int i = 0; i < AZIMUTHS; i++) {
        double azimuth = 2 * Math.PI * i / AZIMUTHS;
        probes.add(shifted(origin, acrossM * Math.cos(azimuth), acrossM * Math.sin(azimuth), upM));
      }
    }
    return probes.build();
  }

  private Optional<Point3> onLattice(City city) {
    Rect area = airspace.area();
    Grid grid = Grid.covering(area, Math.max(area.width(), area.depth()) / 300);
    // Buildings leave room at the ceiling, and zones or hills under a tether may leave it only
    // lower down.
    double[] heightsM =
        airspace.zones().isEmpty() && (!airspace.isTethered() || city.terrain().isFlat())
            ? new double[] {airspace.maxHeightM()}
            : airspace.gridHeightsM();
    return Arrays.stream(heightsM)
        .boxed()
        .flatMap(
            heightM ->
                IntStream.range(0, grid.size())
                    .mapToObj(
                        cell ->
                            city.pointAt(
                                grid.x(cell % grid.columns()),
                                grid.y(cell / grid.columns()),
                                heightM)))
        .filter(allowed)
        .min(nearness);
  }

  /** Bisects from an allowed point towards the origin. */
  private Point3 drawIn(Point3 from) {
    Point3 outside = from;
    Point3 inside = origin;
    for (double gapM = origin.distanceTo(from); gapM > precisionM / 8; gapM /= 2) {
      Point3 middle =
          shifted(
              inside,
              (outside.x() - inside.x()) / 2,
              (outside.y() - inside.y()) / 2,
              (outside.z() - inside.z()) / 2);
      if (allowed.test(middle)) {
        outside = middle;
      } else {
        inside = middle;
      }
    }
    return outside;
  }

  private Point3 slide(Point3 start) {
    Point3 best = start;
    for (double stepM = origin.distanceTo(start) / 4; stepM > precisionM; ) {
      Point3 before = best;
      for (int i = 0; i < 27; i++) {
        int east = i % 3 - 1;
        int north = i / 3 % 3 - 1;
        int up = i / 9 - 1;
        Point3 probe = shifted(best, east * stepM, north * stepM, up * stepM);
        if (allowed.test(probe)) {
          Point3 drawn = drawIn(probe);
          best = origin.distanceTo(drawn) < origin.distanceTo(best) - precisionM / 4 ? drawn : best;
        }
      }
      stepM = best.equals(before) ? stepM / 4 : stepM;
    }
    return best;
  }

  private Point3 shifted(Point3 from, double dx, double dy, double dz) {
    return airspace.clamp(new Point3(from.x() + dx, from.y() + dy, from.z() + dz));
  }
}
