package org.hoverplan.flight.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.internal.Door;

/**
 * Tells exactly whether a cable may be strung: short and steep enough, above the ground, outside
 * the zones, and the clearance away from every building but the roof that its anchor stands on. The
 * take-off that leads to it must be as clear. Threads may share it.
 */
@Door
public final class CableSpace {
  /** Covers the rounding of a saved position. */
  private static final double SLACK_M = 1e-5;

  private final City city;
  private final double lengthM;
  private final double leastAngle;
  private final double levelPerRise;
  private final double clearanceM;
  private final FreeSpace overGroundAndOutsideZones;
  private final Map<Integer, Obstacle> buildings = new ConcurrentHashMap<>();

  public CableSpace(
      City city, List<Router.Zone> zones, double lengthM, double leastAngleDeg, double clearanceM) {
    this.city = city;
    this.lengthM = lengthM;
    this.clearanceM = clearanceM;
    leastAngle = Math.toRadians(leastAngleDeg);
    levelPerRise = 1 / Math.tan(leastAngle);
    overGroundAndOutsideZones =
        new FreeSpace(
            new HeightBand(city.terrain(), 0, Double.POSITIVE_INFINITY),
            zones.stream().map(zone -> Obstacle.zone(zone, city.terrain())).toList());
  }

  public double lengthM() {
    return lengthM;
  }

  /** The greatest level distance from an anchor to its drone. */
  public double reachM() {
    return lengthM * Math.cos(leastAngle) + 2 * SLACK_M;
  }

  /** The same for an anchor that is between these distances below its drone. */
  public double reachM(double leastRiseM, double mostRiseM) {
    double riseM = Math.max(leastRiseM, Math.min(mostRiseM, lengthM * Math.sin(leastAngle)));
    return mostLevelM(riseM, lengthM + 2 * SLACK_M) + 2 * SLACK_M;
  }

  /** Whether a cable between them is short and steep enough, and ends above the take-off. */
  public boolean reaches(Point3 anchor, Point3 drone) {
    double riseM = drone.z() - anchor.z();
    double levelM = anchor.groundDistanceTo(drone);
    return riseM > Pads.MIN_CLIMB_M
        && levelM <= riseM * levelPerRise + SLACK_M
        && Math.sqrt(levelM * levelM + riseM * riseM) <= lengthM + SLACK_M;
  }

  /** The position, drawn towards the anchor until the cable is short and steep enough. */
  public Point3 drawnIn(Point3 anchor, Point3 position) {
    double riseM = Math.max(0, Math.min(lengthM, position.z() - anchor.z()));
    double mostLevelM = mostLevelM(riseM, lengthM);
    double levelM = anchor.groundDistanceTo(position);
    Point3 across =
        levelM <= mostLevelM ? position : new Leg(anchor, position).at(mostLevelM / levelM);
    return Leg.atZ(across, anchor.z() + riseM);
  }

  private double mostLevelM(double riseM, double cableM) {
    return Math.min(riseM * levelPerRise, Math.sqrt(Math.max(0, cableM * cableM - riseM * riseM)));
  }

  /** For a cable that {@linkplain #reaches reaches}. */
  public boolean isClear(Cable cable) {
    return clearTest().test(cable);
  }

  /**
   * {@link #isClear} for many cables to one drone, on one thread. The same few buildings block most
   * of them, so the latest to block one is tried first.
   */
  public Predicate<Cable> clearTest() {
    List<Integer> blockers = new ArrayList<>();
    return cable -> {
      for (int i = 0; i < blockers.size(); i++) {
        if (blocks(blockers.get(i), cable.line(), cable.anchor())) {
          Collections.swap(blockers, 0, i);
          return false;
        }
      }
      return isClear(cable.line(), cable.anchor(), blockers)
          && Leg.along(cable.route())
              .filter(leg -> !leg.to().equals(cable.drone()))
              .allMatch(leg -> isClear(leg, cable.anchor(), blockers));
    };
  }

  /** A building that blocks the leg joins the blockers. */
  private boolean isClear(Leg leg, Point3 anchor, List<Integer> blockers) {
    Point3 from = leg.from();
    Point3 to = leg.to();
    Rect box = Rect.centred(from.x(), from.y(), 0, 0).union(Rect.centred(to.x(), to.y(), 0, 0));
    int known = blockers.size();
    city.footprints()
        .forEachNear(
            box.grownBy(clearanceM),
            building -> {
              if (blockers.size() == known && blocks(building, leg, anchor)) {
                blockers.add(0, building);
              }
            });
    return blockers.size() == known && overGroundAndOutsideZones.keepsClearance(leg);
  }

  private boolean blocks(int building, Leg leg, Point3 anchor) {
    return obstacle(building).isNear(leg, false) && !isUnderfoot(building, anchor);
  }

  /** The anchor's own roof, or a part of it no higher. A rising cable only gets further from it. */
  private boolean isUnderfoot(int building, Point3 anchor) {
    return city.topZ(building) <= anchor.z() + SLACK_M
        && city.footprints().signedDistance(building, anchor.x(), anchor.y()) <= clearanceM;
  }

  private Obstacle obstacle(int building) {
    return buildings.computeIfAbsent(building, key -> Obstacle.building(city, key, clearanceM));
  }
}
