package org.hoverplan.sight.internal.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Terrain;
import org.hoverplan.sight.Edge;
import org.hoverplan.sight.Obstruction;
import org.hoverplan.sight.internal.solid.Prism;
import org.hoverplan.sight.internal.solid.Solids;
import org.hoverplan.sight.internal.solid.StackedParts;

/** The cut through the city in the vertical plane of a link. Places on it are link fractions. */
public final class VerticalSection {
  /** Lifts a grazing height clear of rounding. */
  private static final double ROUNDING_M = 1e-7;

  private final City city;
  private final Terrain terrain;
  private final Point3 from;
  private final double dx;
  private final double dy;
  private final List<Cut> cuts = new ArrayList<>();

  /** A stretch of the link that lies over, in or under a prism. */
  private record Cut(Prism prism, double enter, double leave) {}

  /** The z of the far end between which a link is blocked. */
  private record BlockedRange(double lowZ, double highZ) {}

  public VerticalSection(City city, WallGrid[] grids, Point3 from, double toX, double toY) {
    this.city = city;
    this.terrain = city.terrain();
    this.from = from;
    this.dx = toX - from.x();
    this.dy = toY - from.y();
    for (WallGrid grid : grids) {
      grid.forEachAlong(from.x(), from.y(), toX, toY, this::cut);
    }
  }

  private void cut(Prism prism) {
    if (dx == 0 && dy == 0) {
      if (prism.covers(from.x(), from.y())) {
        cuts.add(new Cut(prism, 0, 1));
      }
      return;
    }
    double[] crossings = new double[4];
    int count = 0;
    for (double[] ring : prism.rings) {
      for (int i = 0; i + 2 < ring.length; i += 2) {
        double ax = ring[i] - from.x();
        double ay = ring[i + 1] - from.y();
        double bx = ring[i + 2] - from.x();
        double by = ring[i + 3] - from.y();
        double aSide = dx * ay - dy * ax;
        double bSide = dx * by - dy * bx;
        if ((aSide > 0) != (bSide > 0)) {
          crossings = count < crossings.length ? crossings : Arrays.copyOf(crossings, 2 * count);
          crossings[count++] = (ax * by - ay * bx) / (bSide - aSide);
        }
      }
    }
    Arrays.sort(crossings, 0, count);
    for (int i = 0; i < count; i += 2) {
      if (crossings[i] <= 1 && crossings[i + 1] > 0) {
        cuts.add(new Cut(prism, Math.max(0, crossings[i]), Math.min(1, crossings[i + 1])));
      }
    }
  }

  public Optional<Obstruction> firstObstruction(double toZ) {
    Stream<Obstruction> buildings = cuts.stream().flatMap(cut -> entry(cut, toZ).stream());
    return Stream.concat(buildings, groundEntry(toZ).stream())
        .min(Comparator.comparingDouble(Obstruction::fraction));
  }

  private Optional<Obstruction> entry(Cut cut, double toZ) {
    int building = cut.prism().building;
    // A part that rests on another was extended to the ground. Below its true base, the link meets
    // the other part.
    double baseZ =
        city.isRaised(building) && !cut.prism().isRaised()
            ? city.baseZ(building) - StackedParts.GAP_M - 2 * Solids.LEVEL_SKIN_M
            : cut.prism().baseZ;
    double dz = toZ - from.z();
    double atBase = (baseZ - from.z()) / dz;
    double atTop = (cut.prism().topZ - from.z()) / dz;
    double enter = Math.max(cut.enter(), Math.min(atBase, atTop));
    double leave = Math.min(cut.leave(), Math.max(atBase, atTop));
    return enter <= leave
        ? Optional.of(new Obstruction(OptionalInt.of(building), enter))
        : Optional.empty();
  }

  private Optional<Obstruction> groundEntry(double toZ) {
    double before = 0;
    double heightBefore = 0;
    for (double t = 0; before < 1; t = nextBend(t)) {
      double heightM = from.z() + t * (toZ - from.z()) - groundZ(t) + Solids.LEVEL_SKIN_M;
      if (heightM < 0) {
        double fraction = before + (t - before) * heightBefore / (heightBefore - heightM);
        return Optional.of(new Obstruction(OptionalInt.empty(), fraction));
      }
      before = t;
      heightBefore = heightM;
    }
    return Optional.empty();
  }

  public double lowestClearZ() {
    double never = Double.POSITIVE_INFINITY;
    if (from.z() + Solids.LEVEL_SKIN_M < groundZ(0)) {
      return never;
    }
    double groundZ = groundZ(1);
    double clearZ =
        GroundProfile.clearanceZ(terrain, from.x(), from.y(), from.z(), dx, dy, groundZ);
    List<BlockedRange> lowestFirst =
        cuts.stream()
            .map(this::blockedRange)
            .sorted(Comparator.comparingDouble(BlockedRange::lowZ))
            .toList();
    for (BlockedRange range : lowestFirst) {
      if (range.lowZ() < clearZ) {
        clearZ = Math.max(clearZ, range.highZ());
      }
    }
    return clearZ > groundZ ? clearZ + ROUNDING_M : groundZ;
  }

  private BlockedRange blockedRange(Cut cut) {
    double baseM = cut.prism().baseZ - from.z();
    double topM = cut.prism().topZ - from.z();
    return new BlockedRange(
        from.z() + baseM / (baseM > 0 ? cut.leave() : cut.enter()),
        from.z() + topM / (topM > 0 ? cut.enter() : cut.leave()));
  }

  public List<Edge> edges(double toZ) {
    double lengthM = Math.sqrt(dx * dx + dy * dy);
    List<Edge> edges = new ArrayList<>();
    for (Cut cut : cuts) {
      double highestZ = from.z() + (toZ - from.z()) * (toZ > from.z() ? cut.leave() : cut.enter());
      if (highestZ > cut.prism().baseZ) {
        double roofZ = cut.prism().topZ + Solids.LEVEL_SKIN_M;
        if (cut.enter() > 0) {
          edges.add(new Edge(cut.enter() * lengthM, roofZ));
        }
        if (cut.leave() < 1) {
          edges.add(new Edge(cut.leave() * lengthM, roofZ));
        }
      }
    }
    addCrests(lengthM, edges);
    edges.sort(Comparator.comparingDouble(Edge::groundDistanceM));
    return edges;
  }

  /** A crest is a bend that stands above the line between its neighbours. */
  private void addCrests(double lengthM, List<Edge> edges) {
    double before = 0;
    for (double t = nextBend(0); t < 1; ) {
      double after = nextBend(t);
      double share = (t - before) / (after - before);
      double chordZ = groundZ(before) + share * (groundZ(after) - groundZ(before));
      if (groundZ(t) > chordZ + 1e-11) {
        edges.add(new Edge(t * lengthM, groundZ(t)));
      }
      before = t;
      t = after;
    }
  }

  private double nextBend(double t) {
    return GroundProfile.nextBend(terrain, from.x(), from.y(), dx, dy, t);
  }

  private double groundZ(double t) {
    return terrain.elevationAt(from.x() + t * dx, from.y() + t * dy);
  }
}
