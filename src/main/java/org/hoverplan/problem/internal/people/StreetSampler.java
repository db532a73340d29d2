package org.hoverplan.problem.internal.people;

import java.util.ArrayList;
import java.util.List;
import org.hoverplan.BadInputException;
import org.hoverplan.city.City;
import org.hoverplan.city.Rect;
import org.hoverplan.city.StreetNetwork;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.hprtree.HPRtree;

/** Places people evenly along the walkable streets, anywhere across their width. */
final class StreetSampler {
  private final City city;
  private final double heightM;
  private final HPRtree index = new HPRtree();

  /** A straight piece of a street. */
  private record Stretch(LineSegment centre, double widthM) {}

  StreetSampler(City city, double heightM) {
    this.city = city;
    this.heightM = heightM;
    StreetNetwork network = city.ground().walkingNetwork();
    if (network.edgeCount() == 0) {
      throw new BadInputException(
              "user_layout is streets, and the map has none. Use an OpenStreetMap map, or name an extract as its ground.")
          .onCommandLine("Give that with --ground.");
    }
    for (int edge = 0; edge < network.edgeCount(); edge++) {
      int from = network.from(edge);
      int to = network.to(edge);
      LineSegment centre =
          new LineSegment(network.x(from), network.y(from), network.x(to), network.y(to));
      index.insert(
          new Envelope(centre.p0, centre.p1), new Stretch(centre, network.street(edge).widthM()));
    }
    index.build();
  }

  /** Proposes points beside the centre lines that lie within the bounds. */
  PlaceSampler within(Rect bounds) {
    List<Stretch> near = new ArrayList<>();
    index.query(
        new Envelope(bounds.minX(), bounds.maxX(), bounds.minY(), bounds.maxY()),
        each -> near.add(clipped((Stretch) each, bounds)));
    WeightedChoice<Stretch> stretches =
        new WeightedChoice<>(near, stretch -> stretch.centre().getLength());
    return random -> {
      if (stretches.isEmpty()) {
        return null;
      }
      Stretch stretch = stretches.draw(random);
      Coordinate at =
          stretch
              .centre()
              .pointAlongOffset(
                  random.nextDouble(), stretch.widthM() * (random.nextDouble() - 0.5));
      return city.pointAt(at.x, at.y, heightM);
    };
  }

  /** Liang and Barsky's clipping. A stretch that misses the bounds shrinks to a point. */
  private static Stretch clipped(Stretch stretch, Rect bounds) {
    LineSegment centre = stretch.centre();
    double[][] limits = {{bounds.minX(), bounds.maxX()}, {bounds.minY(), bounds.maxY()}};
    double enter = 0;
    double leave = 1;
    for (int axis = 0; axis < 2; axis++) {
      double start = centre.p0.getOrdinate(axis);
      double run = centre.p1.getOrdinate(axis) - start;
      if (run != 0) {
        enter = Math.max(enter, (limits[axis][run > 0 ? 0 : 1] - start) / run);
        leave = Math.min(leave, (limits[axis][run > 0 ? 1 : 0] - start) / run);
      }
    }
    return new Stretch(
        new LineSegment(centre.pointAlong(enter), centre.pointAlong(Math.max(enter, leave))),
        stretch.widthM());
  }
}
