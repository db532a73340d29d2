package org.hoverplan.city.internal;

import static org.hoverplan.city.internal.Shapes.box;
import static org.hoverplan.city.internal.Shapes.common;
import static org.hoverplan.city.internal.Shapes.grown;
import static org.hoverplan.city.internal.Shapes.minus;
import static org.hoverplan.city.internal.Shapes.oval;
import static org.hoverplan.city.internal.Shapes.placed;
import static org.hoverplan.city.internal.Shapes.polygons;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.hoverplan.city.Building;
import org.hoverplan.city.HeightOrigin;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/** Fills city blocks with buildings, in one of a few styles, and collects them. */
final class BlockFiller {
  private static final double SMALLEST_M2 = 12;

  private final Random random;
  private final List<Building> buildings = new ArrayList<>();

  BlockFiller(Random random) {
    this.random = random;
  }

  List<Building> buildings() {
    return buildings;
  }

  /** Adds a prism for each polygon of the figure, with an id such as "tower-12". */
  void add(String kind, Geometry figure, double baseM, double topM) {
    for (Polygon polygon : polygons(figure)) {
      if (polygon.getArea() >= SMALLEST_M2) {
        buildings.add(
            new Building(
                kind + "-" + (buildings.size() + 1),
                (Polygon) TopologyPreservingSimplifier.simplify(polygon, 0.01),
                Math.rint(10 * baseM) / 10,
                Math.rint(10 * topM) / 10,
                HeightOrigin.STATED));
      }
    }
  }

  /** A wall of building round a yard: either in one piece, or as adjoining town houses. */
  void courtyardBlock(Polygon block, double wingM, double heightM) {
    Geometry yard = grown(grown(block, -wingM - 3), 3);
    Geometry wings = minus(block, yard);
    if (!yard.isEmpty() && random.nextInt(4) == 0) {
      add("court", wings, 0, heightM * between(0.9, 1.15));
      return;
    }
    List<Coordinate> sites = new ArrayList<>();
    for (Polygon middle : polygons(grown(block, -wingM / 2))) {
      LengthIndexedLine frontage = new LengthIndexedLine(middle.getExteriorRing());
      for (double m = 0; m < frontage.getEndIndex() - wingM; m += wingM * between(1.2, 2)) {
        sites.add(frontage.extractPoint(m));
      }
    }
    for (Polygon house : Shapes.cells(wings, sites)) {
      add("townhouse", house, 0, heightM * between(0.75, 1.25));
    }
  }

  /** A podium over the whole block and, where there is room, a tower that narrows as it rises. */
  void towerOnPodium(Polygon block, double heightM) {
    double podiumM = between(10, 22);
    MaximumInscribedCircle room = new MaximumInscribedCircle(block, 0.5);
    double widthM = Math.min(46, 1.4 * room.getRadiusLine().getLength());
    if (widthM < 22) {
      courtyardBlock(block, 14, 30);
      return;
    }
    add("podium", block, 0, podiumM);
    Coordinate centre = room.getCenter().getCoordinate();
    Geometry tier = placed(towerPlan(widthM * between(0.8, 1)), Shapes.bearingRad(block), centre);
    double topM = heightM * between(0.8, 1.15);
    int tiers = 1 + random.nextInt(3);
    for (int above = tiers - 1; above >= 0; above--) {
      add("tower", tier, 0, topM * (1 - 0.15 * above));
      tier = grown(tier, -widthM / 11);
    }
    add("crown", grown(tier, -widthM / 11), 0, topM + between(3, 8));
  }

  /** Two parallel slabs of flats, with open ground between them. */
  void slabs(Polygon block, double heightM) {
    Coordinate centre = block.getCentroid().getCoordinate();
    for (int side = -1; side <= 1; side += 2) {
      Geometry slab = placed(box(0, side * 22, 76, 16), Shapes.bearingRad(block), centre);
      add("slab", grown(grown(common(slab, block), -4), 4), 0, heightM * between(0.8, 1.3));
    }
  }

  /** Two rows of detached houses. */
  void houses(Polygon block) {
    Coordinate centre = block.getCentroid().getCoordinate();
    Geometry plots = grown(block, 1);
    for (int row = -1; row <= 1; row += 2) {
      for (int plot = 0; plot < 4; plot++) {
        Geometry plan = box((plot - 1.5) * 19, row * 11, between(10, 15), between(9, 13));
        Geometry house = placed(plan, Shapes.bearingRad(block), centre);
        if (plots.contains(house)) {
          add("house", house, 0, between(6, 11));
        }
      }
    }
  }

  private Geometry towerPlan(double widthM) {
    return switch (random.nextInt(8)) {
      case 0 -> oval(0, 0, 1.15 * widthM, 1.15 * widthM, 24);
      case 1 -> oval(0, 0, 1.3 * widthM, 0.85 * widthM, 20);
      case 2 -> oval(0, 0, 1.1 * widthM, 1.1 * widthM, 8);
      case 3, 4, 5 -> box(0, 0, 1.15 * widthM, 0.7 * widthM);
      default -> box(0, 0, widthM, widthM);
    };
  }

  private double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }
}
