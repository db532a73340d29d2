package org.hoverplan.radio.internal.rays;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hoverplan.Scenario;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.radio.Decibels;
import org.hoverplan.radio.Link;
import org.hoverplan.radio.PathLoss;
import org.hoverplan.radio.PathLossKeys;
import org.hoverplan.radio.PropagationPath;
import org.hoverplan.radio.PropagationPath.Kind;
import org.hoverplan.radio.internal.PowerLaw;
import org.hoverplan.radio.internal.Waves;
import org.hoverplan.sight.LineOfSight;
import org.jspecify.annotations.Nullable;

/**
 * Gives each of a link's paths its power, and adds them up. Phases are left out, so the sum is the
 * mean over a few wavelengths about each end.
 *
 * <p>A blocked link has at most three diffracted paths of at most a quarter of the direct power
 * each, so it never gains more than it does when it is taken as clear.
 */
final class RayTracedLoss implements PathLoss {
  /** A corner on a longer detour loses about 33 dB or more. */
  static final double CORNER_DETOUR_WAVELENGTHS = 25;

  private static final double SCATTER_REFERENCE_M = 100;

  /** Takes each path: the points between its ends, from the lower one, and its gain as a ratio. */
  @FunctionalInterface
  private interface PathSink {
    void add(Kind kind, List<Point3> via, double gain);
  }

  private record IndexedCity(City city, WallIndex index) {}

  private final double wavelengthM;
  private final PowerLaw.Slope freeSpace;
  private final WallReflectance reflectance;
  private final double reflectionGain;
  private final double diffractionGain;
  private final double scatterGain;
  private final double scatterExponent;
  private final RaysRules rules;

  /** Saves looking the index up for each link. */
  private volatile @Nullable IndexedCity latest;

  RayTracedLoss(Scenario scenario, double frequencyHz) {
    wavelengthM = Waves.wavelengthM(frequencyHz);
    freeSpace = PowerLaw.Slope.ofLoss(Waves.freeSpaceAt1mDb(frequencyHz), 2);
    reflectance = WallReflectance.of(scenario.get(PathLossKeys.WALL_MATERIAL), frequencyHz);
    reflectionGain = Decibels.toRatio(-scenario.get(PathLossKeys.REFLECTION_LOSS));
    diffractionGain = Decibels.toRatio(-scenario.get(PathLossKeys.DIFFRACTION_LOSS));
    scatterGain = Decibels.toRatio(-scenario.get(PathLossKeys.SCATTER_LOSS));
    scatterExponent = scenario.get(PathLossKeys.SCATTER_EXPONENT);
    rules = RaysRules.ofVersion(scenario.get(PathLossKeys.RAYS_RULES));
  }

  @Override
  public double lossDb(Link link, boolean clear) {
    return -Decibels.fromRatio(gain(link, clear));
  }

  /** With no walls to look at: free space, or a typical blocked link. */
  @Override
  public double gain(Link link, boolean clear) {
    return clear ? freeSpace.gain(link.distanceM()) : scatter(link.distanceM());
  }

  @Override
  public double clearGain(Link link, LineOfSight sight) {
    return sum(link, true, sight);
  }

  @Override
  public double blockedGain(Link link, LineOfSight sight) {
    return sum(link, false, sight);
  }

  @Override
  public List<PropagationPath> paths(Link link, LineOfSight sight) {
    Span span = Span.between(link.transmitter(), link.receiver());
    List<PropagationPath> paths = new ArrayList<>();
    trace(
        span,
        sight.isClear(link.receiver(), link.transmitter()),
        sight,
        (kind, via, gain) -> {
          List<Point3> points = new ArrayList<>(List.of(span.low()));
          points.addAll(via);
          points.add(span.high());
          if (!span.low().equals(link.transmitter())) {
            Collections.reverse(points);
          }
          paths.add(new PropagationPath(kind, points, -Decibels.fromRatio(gain)));
        });
    return paths;
  }

  private double sum(Link link, boolean clear, LineOfSight sight) {
    double[] total = {0};
    trace(
        Span.between(link.transmitter(), link.receiver()),
        clear,
        sight,
        (kind, via, gain) -> total[0] += gain);
    return total[0];
  }

  private void trace(Span span, boolean clear, LineOfSight sight, PathSink sink) {
    WallIndex index = indexOf(sight.city());
    double distanceM = Math.max(1, span.lengthM());
    double direct = freeSpace.gain(distanceM);
    if (clear) {
      sink.add(
          Kind.DIRECT,
          List.of(),
          direct * Decibels.toRatio(-rules.clearLossDb(span, wavelengthM, index, sight)));
    } else {
      RoofDiffraction.of(span, index, sight.city().terrain())
          .ifPresent(
              bend ->
                  sink.add(
                      Kind.OVER_ROOFS,
                      bend.edges(),
                      direct * diffracted(rules.roofLossDb(bend, span, wavelengthM))));
      for (Bend bend :
          CornerDiffraction.of(span, CORNER_DETOUR_WAVELENGTHS * wavelengthM, index, sight)) {
        double lossDb = Waves.knifeEdgeLossDb(bend.fresnelParameter(wavelengthM));
        sink.add(Kind.ROUND_CORNER, bend.edges(), direct * diffracted(lossDb));
      }
    }
    for (Reflections.Bounce bounce : Reflections.of(span, index, sight)) {
      sink.add(
          Kind.REFLECTION,
          List.of(bounce.point()),
          freeSpace.gain(Math.max(1, bounce.lengthM()))
              * rules.reflectedShare(bounce, reflectance, wavelengthM)
              * reflectionGain);
    }
    sink.add(Kind.SCATTER, List.of(), scatter(distanceM));
  }

  private double diffracted(double lossDb) {
    return diffractionGain * Decibels.toRatio(-lossDb);
  }

  private double scatter(double distanceM) {
    double near = scatterGain * freeSpace.gain(distanceM);
    return distanceM <= SCATTER_REFERENCE_M
        ? near
        : near * Math.pow(SCATTER_REFERENCE_M / distanceM, scatterExponent - 2);
  }

  private WallIndex indexOf(City city) {
    IndexedCity known = latest;
    if (known == null || !known.city().equals(city)) {
      known = new IndexedCity(city, WallIndex.of(city));
      latest = known;
    }
    return known.index();
  }
}
