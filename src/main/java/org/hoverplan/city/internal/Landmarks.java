package org.hoverplan.city.internal;

import static org.hoverplan.city.internal.Shapes.box;
import static org.hoverplan.city.internal.Shapes.minus;
import static org.hoverplan.city.internal.Shapes.oval;
import static org.hoverplan.city.internal.Shapes.placed;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * The demo city's one-off buildings. Those that need open ground return the square to keep free.
 */
final class Landmarks {
  private final BlockFiller filler;

  Landmarks(BlockFiller filler) {
    this.filler = filler;
  }

  Geometry column(Coordinate at) {
    filler.add("plinth", oval(at.x, at.y, 26, 26, 12), 0, 4);
    filler.add("column", oval(at.x, at.y, 7, 7, 12), 0, 48);
    return oval(at.x, at.y, 130, 130, 30);
  }

  Geometry cathedral(Coordinate at) {
    double bearingRad = 0.25;
    filler.add("nave", placed(box(0, 0, 74, 20), bearingRad, at), 0, 28);
    filler.add("transept", placed(box(14, 0, 18, 48), bearingRad, at), 0, 26);
    filler.add("apse", placed(oval(37, 0, 19, 19, 12), bearingRad, at), 0, 22);
    filler.add("dome", placed(oval(14, 0, 17, 17, 8), bearingRad, at), 0, 42);
    for (int side = -1; side <= 1; side += 2) {
      filler.add("belfry", placed(box(-36, side * 10, 11, 11), bearingRad, at), 0, 52);
      filler.add("spire", placed(box(-36, side * 10, 5, 5), bearingRad, at), 0, 68);
    }
    return placed(box(-6, 0, 120, 66), bearingRad, at);
  }

  /** Stepped stands under a raised ring of roof. */
  Geometry stadium(Coordinate at) {
    for (int tier = 0; tier < 3; tier++) {
      filler.add("stand", ring(at, 18 * tier, 18 * tier + 18), 0, 7 + 8 * tier);
    }
    filler.add("roof", ring(at, 30, 60), 27, 29);
    return oval(at.x, at.y, 200, 160, 36);
  }

  /** Two stepped towers joined by a bridge that links can pass under. */
  Geometry twinTowers(Coordinate at, double bearingRad) {
    filler.add("podium", placed(box(0, 0, 116, 54), bearingRad, at), 0, 14);
    for (int side = -1; side <= 1; side += 2) {
      for (int tier = 0; tier < 4; tier++) {
        double widthM = 42 - 11 * tier;
        Geometry plan = oval(side * 33, 0, widthM, widthM, 16);
        filler.add("twin", placed(plan, bearingRad, at), 0, 172 + 18 * tier);
      }
    }
    filler.add("skybridge", placed(box(0, 0, 28, 8), bearingRad, at), 104, 114);
    return placed(box(0, 0, 146, 84), bearingRad, at);
  }

  /** A kiosk under a wide canopy. */
  void pavilion(Coordinate at) {
    filler.add("pavilion", oval(at.x, at.y, 14, 14, 8), 0, 11);
    filler.add("canopy", oval(at.x, at.y, 34, 34, 8), 6, 7);
  }

  private static Geometry ring(Coordinate at, double innerM, double outerM) {
    return minus(
        oval(at.x, at.y, 112 + outerM, 72 + outerM, 36),
        oval(at.x, at.y, 112 + innerM, 72 + innerM, 36));
  }
}
