package org.hoverplan.io.internal.building;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.hoverplan.city.LocalFrame;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.number.Lengths;
import org.hoverplan.io.internal.crs.Crs;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/**
 * Infers the unit of heights that state none, from the levels, the footprints and the place. Warns
 * of heights that are implausible.
 */
public final class HeightEvidence {
  private static final Envelope NEW_YORK_CITY = new Envelope(-74.27, -73.68, 40.48, 40.93);

  /** Round the United States, with Alaska and Hawaii. */
  private static final Envelope WHERE_FEET_ARE_USED = new Envelope(-170, -66, 18, 72);

  /** A level is 2 to 6 m high. In feet it is 7.5 to 20, which no district averages in metres. */
  private static final double LOWEST_LEVEL_M = 2;

  private static final double HIGHEST_LEVEL_M = 6;
  private static final double LOWEST_LEVEL_FT = 7.5;
  private static final double HIGHEST_LEVEL_FT = 20;
  private static final double SHED_M2 = 50;
  private static final int FEWEST_SHEDS = 20;
  private static final int FEWEST_BUILDINGS = 3;

  /**
   * A city's median building is rarely taller than it is wide, and never this many times as tall.
   */
  private static final double MOST_HEIGHT_PER_WIDTH = 4;

  private static final String REMEDY = " See the option height_field and the option height_unit.";

  private record Sample(double number, double levels, double areaM2) {}

  private final String map;
  private final HeightFields fields;
  private final List<String> warnings;
  private final List<Sample> samples = new ArrayList<>();

  /** Takes each feature's polygons in the local frame. Parts may be any shape, and do not count. */
  public HeightEvidence(
      String map,
      HeightFields fields,
      List<MapFeature> features,
      List<List<Polygon>> footprints,
      List<String> warnings) {
    this.map = map;
    this.fields = fields;
    this.warnings = warnings;
    for (int i = 0; i < features.size(); i++) {
      MapFeature feature = features.get(i);
      double number = fields.bareNumber(feature.heights());
      if (number > 0
          && feature.modelTop() == 0
          && feature.tags().role() != BuildingTags.Role.PART
          && !feature.tags().source().isGuess()
          && !footprints.get(i).isEmpty()) {
        double areaM2 = 0;
        for (Polygon polygon : footprints.get(i)) {
          areaM2 += polygon.getArea();
        }
        samples.add(new Sample(number, fields.levels.of(feature.levels()), areaM2));
      }
    }
  }

  /**
   * Settles the unit of the fields, and warns.
   *
   * @param mayJudge false where the unit is fixed, as it is in OSM's tags
   */
  public void weigh(LocalFrame frame, Crs crs, boolean mayJudge) {
    double perLevel =
        median(
            sample -> sample.levels() >= 2,
            sample -> sample.number() / sample.levels(),
            FEWEST_BUILDINGS);
    boolean metricLevels = perLevel >= LOWEST_LEVEL_M && perLevel <= HIGHEST_LEVEL_M;
    if (metricLevels) {
      return;
    }
    if (mayJudge && fields.unitIsAssumed() && judgeUnit(frame, crs, perLevel)) {
      return;
    }
    double slenderness =
        median(
            sample -> true,
            sample -> sample.number() / Math.sqrt(sample.areaM2()),
            FEWEST_BUILDINGS);
    double heightM = median(sample -> true, Sample::number, FEWEST_BUILDINGS);
    if (!Double.isNaN(perLevel)) {
      warn(
          "its heights come to %s m a level, which is implausible."
                  .formatted(Decimals.digits(perLevel, 3))
              + REMEDY);
    } else if (slenderness > MOST_HEIGHT_PER_WIDTH && heightM > 40) {
      warn(
          "its median building is %s m tall and far narrower, which is implausible. The field may hold elevations, or feet."
                  .formatted(Decimals.digits(heightM, 3))
              + REMEDY);
    } else if (heightM < LOWEST_LEVEL_M + 0.1) {
      warn(
          "its median building is %s m tall, which is implausible. If the field counts levels, give the option levels_field and set the option height_field none."
              .formatted(Decimals.digits(heightM, 3)));
    } else if (crs.verticalUnitM() != 1 && fields.unitIsAssumed()) {
      warnings.add(
          map
              + " has coordinates in feet, and its heights are read as metres. Set the option height_unit ft or m.");
    }
  }

  /** Whether a unit other than the metre was found. */
  private boolean judgeUnit(LocalFrame frame, Crs crs, double perLevel) {
    Coordinate place = new Coordinate(frame.originLon(), frame.originLat());
    boolean feetAreUsed = crs.horizontalUnitM() != 1 || WHERE_FEET_ARE_USED.contains(place);
    double shed = median(sample -> sample.areaM2() < SHED_M2, Sample::number, FEWEST_SHEDS);
    if (crs.statedVerticalUnitM().filter(unitM -> unitM != 1).isPresent()) {
      fields.judgeUnit(crs.verticalUnitM());
    } else if (fields.isNamed("heightroof?") && NEW_YORK_CITY.contains(place)) {
      fields.judgeUnit(Lengths.FOOT_M);
    } else if (feetAreUsed && perLevel >= LOWEST_LEVEL_FT && perLevel <= HIGHEST_LEVEL_FT) {
      judge(Lengths.FOOT_M, "they come to " + Decimals.digits(perLevel, 3) + " a level");
    } else if (perLevel >= 100 * LOWEST_LEVEL_M
        && perLevel <= 100 * HIGHEST_LEVEL_M
        && median(sample -> true, Sample::number, 1) > 500
        && growsWithLevels()) {
      judge(0.01, "they come to " + Decimals.digits(perLevel, 3) + " a level");
    } else if (feetAreUsed
        && Double.isNaN(perLevel)
        && shed >= LOWEST_LEVEL_FT + 1
        && shed <= HIGHEST_LEVEL_FT) {
      judge(Lengths.FOOT_M, "its sheds and garages have " + Decimals.digits(shed, 3));
    } else {
      return false;
    }
    return true;
  }

  /**
   * Elevations on a plateau may be as large as centimetres, but hardly differ between buildings.
   */
  private boolean growsWithLevels() {
    DoubleSummaryStatistics numbers =
        samples.stream().mapToDouble(Sample::number).summaryStatistics();
    return numbers.getMax() > 1.5 * numbers.getMin();
  }

  private void judge(double unitM, String reason) {
    fields.judgeUnit(unitM);
    warn(
        "its heights are read in %s, since %s. If they are metres, set the option height_unit m."
            .formatted(Lengths.unitName(unitM), reason));
  }

  private void warn(String doubt) {
    warnings.add(map + ": " + doubt);
  }

  /** NaN if too few samples count. */
  private double median(Predicate<Sample> counts, ToDoubleFunction<Sample> value, int fewest) {
    double[] sorted = samples.stream().filter(counts).mapToDouble(value).sorted().toArray();
    return sorted.length < fewest ? Double.NaN : sorted[sorted.length / 2];
  }
}
