package org.hoverplan.problem.internal.airspace;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.flight.FlightSchedule;
import org.hoverplan.flight.Route;
import org.hoverplan.flight.internal.Cable;
import org.hoverplan.flight.internal.CableSpace;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.Door;
import org.hoverplan.problem.FlightKeys;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.NoFlyZone;
import org.hoverplan.problem.internal.ListedNodes.ListedAnchor;
import org.jspecify.annotations.Nullable;

/**
 * The cables that can hold a position, and those that a fleet takes. Every answer is for the
 * positions as they are saved, and follows from them alone. Threads may share it.
 */
@Door
public final class Tethers {
  /** Between two cables whatever the separation, so that no two share an anchor. */
  private static final double LEAST_APART_M = 1;

  private final Scenario scenario;
  private final City city;
  private final CableSpace space;
  private final double apartM;
  private final double highestM;

  /** Empty if the anchors are the {@link #vans}. */
  final List<Anchor> listed;

  final @Nullable VanAnchors vans;

  /** Takes a scenario with a tether, and the zones with their margin. */
  public Tethers(
      Scenario scenario, City city, Rect area, List<NoFlyZone> zones, List<ListedAnchor> anchors) {
    this.scenario = scenario;
    this.city = city;
    space =
        new CableSpace(
            city,
            Airways.routerZones(zones),
            scenario.get(FlightKeys.TETHER),
            scenario.get(FlightKeys.TETHER_ANGLE),
            scenario.get(FlightKeys.TETHER_CLEARANCE));
    apartM = Math.max(LEAST_APART_M, scenario.get(FlightKeys.SEPARATION));
    listed = anchors.stream().map(anchor -> Anchor.of(anchor, city)).toList();
    vans = listed.isEmpty() ? new VanAnchors(scenario, city, area, space.reachM()) : null;
    double highestAnchorZ =
        listed.stream()
            .mapToDouble(each -> each.point().z())
            .max()
            .orElse(city.terrain().highestM());
    highestM = highestAnchorZ - city.terrain().lowestM() + space.lengthM();
    if (highestM < scenario.get(InstanceKeys.MIN_HEIGHT)) {
      throw new BadInputException(
          "No position is allowed for a drone: a cable of tether_m (%s) does not reach min_height_m (%s). Change one of them."
              .formatted(
                  Decimals.exact(space.lengthM()),
                  Decimals.exact(scenario.get(InstanceKeys.MIN_HEIGHT))));
    }
  }

  /** No cable holds a drone higher than this above the ground. */
  public double highestM() {
    return highestM;
  }

  /** Why no cable can hold a drone there, in words that follow its name. */
  public Optional<String> violation(Point3 position) {
    if (cablesTo(position).findFirst().isPresent()) {
      return Optional.empty();
    }
    return Optional.of(
        reaching(position).findFirst().isPresent()
            ? "has no anchor from which the cable clears the buildings, the ground and the no-fly zones"
            : "has no anchor within tether_m and tether_min_angle_deg");
  }

  /**
   * The position, drawn into reach of the nearest listed anchor. Few positions are in reach of a
   * short list, so a search would otherwise seldom hit one.
   */
  public Point3 drawnIn(Point3 position) {
    return listed.stream()
        .map(anchor -> space.drawnIn(anchor.point(), position))
        .min(Comparator.comparingDouble(position::distanceTo))
        .orElse(position);
  }

  /**
   * The cable of each allowed position. Drones that cannot be {@linkplain #keepApart kept apart}
   * each take their nearest anchor, and {@link FlightFaults} reports them.
   */
  public List<Cable> cables(List<Point3> positions) {
    Cable[] cables = new Cable[positions.size()];
    for (int drone = 0; drone < cables.length; drone++) {
      if (cables[drone] == null) {
        List<Integer> cluster = clusterOf(drone, positions);
        List<Point3> own = cluster.stream().map(positions::get).toList();
        List<Cable> found = assigned(own).orElseGet(() -> own.stream().map(this::nearest).toList());
        for (int member = 0; member < cluster.size(); member++) {
          cables[cluster.get(member)] = found.get(member);
        }
      }
    }
    return List.of(cables);
  }

  /** Whether the drone, and those that bear on its choice, can each have a cable of their own. */
  public boolean canAnchor(int drone, List<Point3> positions) {
    List<Integer> cluster = clusterOf(drone, positions);
    return cluster.size() == 1
        || assigned(cluster.stream().map(positions::get).toList()).isPresent();
  }

  /** Whether two drones may fly on these cables at once. */
  boolean keepApart(Cable one, Cable other) {
    return one.distanceTo(other) >= apartM;
  }

  /** The flights up from the anchors and down again. No battery limits the hover between. */
  public FlightSchedule flights(List<Point3> positions) {
    List<Route> routes = cables(positions).stream().map(Cable::route).toList();
    return new FlightSchedule(
        routes.get(0).start(),
        routes,
        FlightKeys.limits(scenario).hoveringFor(FlightKeys.tetheredHoverS(scenario), routes));
  }

  private Optional<List<Cable>> assigned(List<Point3> cluster) {
    return AnchorAssignment.find(cluster.stream().map(this::cablesTo).toList(), apartM);
  }

  /** The drones that are linked to this one by cables that might come too close, in order. */
  private List<Integer> clusterOf(int drone, List<Point3> positions) {
    double nearM = 2 * space.reachM() + apartM;
    List<Integer> members = new ArrayList<>(List.of(drone));
    BitSet isMember = new BitSet();
    isMember.set(drone);
    for (int next = 0; next < members.size(); next++) {
      Point3 member = positions.get(members.get(next));
      for (int other = 0; other < positions.size(); other++) {
        if (!isMember.get(other) && member.groundDistanceTo(positions.get(other)) < nearM) {
          isMember.set(other);
          members.add(other);
        }
      }
    }
    return isMember.stream().boxed().toList();
  }

  private Cable nearest(Point3 position) {
    return cablesTo(position).findFirst().orElseThrow();
  }

  /** Every cable that can hold a drone there, from the nearest anchor outwards. */
  private Stream<Cable> cablesTo(Point3 position) {
    return reaching(position).filter(space.clearTest());
  }

  private Stream<Cable> reaching(Point3 position) {
    // Most positions are far from any listed anchor, and need not be rounded to see that.
    if (vans == null
        && listed.stream()
            .allMatch(anchor -> anchor.point().groundDistanceTo(position) > space.reachM() + 1)) {
      return Stream.empty();
    }
    Point3 saved = SavedPosition.of(city, position);
    Stream<Anchor> near =
        vans != null
            ? vans.around(
                saved,
                space.reachM(
                    saved.z() - city.terrain().highestM(), saved.z() - city.terrain().lowestM()))
            : listed.stream()
                .filter(anchor -> anchor.point().groundDistanceTo(saved) <= space.reachM())
                .sorted(Comparator.comparingDouble(each -> each.point().groundDistanceTo(saved)));
    return near.filter(anchor -> space.reaches(anchor.point(), saved))
        .map(anchor -> new Cable(anchor.id(), anchor.point(), saved));
  }

  /** Positions in the anchor's reach, straight above it first. They may not be allowed. */
  Stream<Point3> around(Anchor anchor) {
    Point3 foot = anchor.point();
    List<Point3> positions = new ArrayList<>();
    for (double lean = 0; lean < 1; lean += 0.45) {
      for (int tenth = 9; tenth > 0; tenth--) {
        for (int eighth = 0; eighth < (lean == 0 ? 1 : 8); eighth++) {
          double levelM = lean * space.reachM();
          positions.add(
              space.drawnIn(
                  foot,
                  new Point3(
                      foot.x() + levelM * Math.cos(eighth * Math.PI / 4),
                      foot.y() + levelM * Math.sin(eighth * Math.PI / 4),
                      foot.z() + space.lengthM() * tenth / 10)));
        }
      }
    }
    return positions.stream();
  }

  /** Whether this very anchor can hold a drone there. */
  boolean holds(Anchor anchor, Point3 position) {
    return cablesTo(position).anyMatch(cable -> cable.anchor().equals(anchor.point()));
  }
}
