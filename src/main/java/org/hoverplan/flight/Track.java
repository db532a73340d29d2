package org.hoverplan.flight;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.city.Point3;
import org.hoverplan.flight.internal.Leg;

/**
 * Where a drone or a person is over time. It moves straight and steadily from each fix to the next,
 * and stands at the first before it and at the last after it.
 *
 * @param fixes one or more, in order of time
 */
public record Track(List<Fix> fixes) {
  /** A position at a time in seconds. */
  public record Fix(double timeS, Point3 position) {}

  /** Throws a {@link BadInputException} if there is no fix, or they are out of order. */
  public Track {
    fixes = List.copyOf(fixes);
    if (fixes.isEmpty()) {
      throw new BadInputException("A track needs at least one fix.");
    }
    for (int i = 1; i < fixes.size(); i++) {
      if (!(fixes.get(i).timeS() >= fixes.get(i - 1).timeS())) {
        throw new BadInputException(
            "A track's fix at %s s follows one at %s s. Give them in order of time."
                .formatted(fixes.get(i).timeS(), fixes.get(i - 1).timeS()));
      }
    }
  }

  /** A track that never moves. */
  public static Track standing(Point3 position) {
    return new Track(List.of(new Fix(0, position)));
  }

  /** Where and when it ends. */
  public Fix last() {
    return fixes.get(fixes.size() - 1);
  }

  /** The position at any time. */
  public Point3 at(double timeS) {
    int next = firstAfter(timeS);
    if (next == 0 || next == fixes.size()) {
      return fixes.get(Math.max(0, next - 1)).position();
    }
    Fix from = fixes.get(next - 1);
    Fix to = fixes.get(next);
    return new Leg(from.position(), to.position())
        .at((timeS - from.timeS()) / (to.timeS() - from.timeS()));
  }

  /** The same track, cut off at a time, or standing still until then. */
  public Track until(double timeS) {
    List<Fix> kept = new ArrayList<>(fixes.subList(0, firstAfter(timeS)));
    if (kept.isEmpty() || kept.get(kept.size() - 1).timeS() < timeS) {
      kept.add(new Fix(timeS, at(timeS)));
    }
    return new Track(kept);
  }

  /** This track, and then a route that starts where it ends. */
  public Track then(Route route, double speedMps) {
    List<Fix> all = new ArrayList<>(fixes);
    Leg.along(route)
        .forEachOrdered(
            leg ->
                all.add(
                    new Fix(all.get(all.size() - 1).timeS() + leg.lengthM() / speedMps, leg.to())));
    return new Track(all);
  }

  /** The path that it takes, without the times. */
  public Route route() {
    return new Route(fixes.stream().map(Fix::position).toList());
  }

  /**
   * The least distance to another track between two times; infinite if the second is earlier. From
   * one fix of either to the next, their offset also moves straight.
   */
  public double closestM(Track other, double fromS, double toS) {
    List<Point3> offsets =
        DoubleStream.concat(
                Stream.concat(fixes.stream(), other.fixes.stream()).mapToDouble(Fix::timeS),
                DoubleStream.of(fromS, toS))
            .filter(timeS -> timeS >= fromS && timeS <= toS)
            .sorted()
            .mapToObj(timeS -> offset(at(timeS), other.at(timeS)))
            .toList();
    return offsets.isEmpty()
        ? Double.POSITIVE_INFINITY
        : new Route(offsets).distanceTo(new Point3(0, 0, 0));
  }

  private int firstAfter(double timeS) {
    int low = 0;
    int high = fixes.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (fixes.get(middle).timeS() <= timeS) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static Point3 offset(Point3 from, Point3 to) {
    return new Point3(to.x() - from.x(), to.y() - from.y(), to.z() - from.z());
  }
}
