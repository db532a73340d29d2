package org.hoverplan.problem.internal.people;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.hoverplan.BadInputException;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.problem.PopulationZone;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Draws a zone by its people, and then a place in it. So a zone keeps its people however much of it
 * is water or buildings, and loses only those of its part outside the area.
 */
final class ZoneSampler implements PlaceSampler {
  private static final int TRIES_PER_ZONE = 400;

  private final Function<Rect, PlaceSampler> placesWithin;
  private final WeightedChoice<Part> parts;

  /** The part of a zone inside the area. */
  private static final class Part {
    final Geometry shape;
    final double people;

    /** Made on first use; two threads that race make equal ones. */
    volatile @Nullable PlaceSampler places;

    Part(Geometry shape, double people) {
      this.shape = shape;
      this.people = people;
    }
  }

  /** {@code placesWithin} gives the sampler for a zone's bounds. */
  ZoneSampler(List<PopulationZone> zones, Rect area, Function<Rect, PlaceSampler> placesWithin) {
    this.placesWithin = placesWithin;
    Envelope bounds = new Envelope(area.minX(), area.maxX(), area.minY(), area.maxY());
    List<Part> inside = new ArrayList<>();
    for (PopulationZone zone : zones) {
      Polygon whole = zone.shape();
      if (bounds.intersects(whole.getEnvelopeInternal())) {
        Geometry shape =
            bounds.covers(whole.getEnvelopeInternal())
                ? whole
                : OverlayNGRobust.overlay(
                    whole, whole.getFactory().toGeometry(bounds), OverlayNG.INTERSECTION);
        inside.add(new Part(shape, zone.people() * shape.getArea() / whole.getArea()));
      }
    }
    parts = new WeightedChoice<>(inside, part -> part.people);
    if (parts.isEmpty()) {
      throw new BadInputException(
          "The density has no people in the area. Check that it is of this place, and check its CRS.");
    }
  }

  @Override
  public @Nullable Point3 propose(SplittableRandom random) {
    Part part = parts.draw(random);
    PlaceSampler places = part.places;
    if (places == null) {
      Envelope box = part.shape.getEnvelopeInternal();
      var locator = new IndexedPointInAreaLocator(part.shape);
      places =
          placesWithin
              .apply(new Rect(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()))
              .where(
                  point ->
                      locator.locate(new Coordinate(point.x(), point.y())) == Location.INTERIOR);
      part.places = places;
    }
    return places.firstHit(random, TRIES_PER_ZONE);
  }
}
