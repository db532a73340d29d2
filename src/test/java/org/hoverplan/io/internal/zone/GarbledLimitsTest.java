package org.hoverplan.io.internal.zone;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.hoverplan.city.City;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Rect;
import org.hoverplan.city.Terrain;
import org.hoverplan.problem.NoFlyZone;
import org.hoverplan.testing.Cities;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A zone with garbled limits closes at least what the clean one does. Garbling changes how a limit
 * is written, or damages it. It leaves out what gives another well-formed limit, as a changed digit
 * does, since no reader can see that.
 */
class GarbledLimitsTest {
  private static final City FLAT = Cities.of(Cities.box("hall", -10, -10, 10, 10, 0, 20));
  private static final Rect AREA = Rect.centred(0, 0, 1000, 1000);
  private static final List<String> JUNK =
      List.of("", "?", "n/a", "-1", "0", "GND", "UNL", "NaN", "1e999", "see NOTAM", "{", "1.2.3");

  @TempDir Path folder;

  private record Written(String number, String unit, String reference) {
    String text() {
      return unit.equals("FL") ? "FL" + number : (number + " " + unit + " " + reference).strip();
    }

    Written withNumber(String other) {
      return new Written(other, unit, reference);
    }
  }

  @ParameterizedTest
  @ValueSource(floats = {0, 300})
  void aGarbledZoneClosesAtLeastWhatTheCleanOneDoes(float groundZ) throws IOException {
    City city =
        groundZ == 0
            ? FLAT
            : City.of(
                FLAT.frame(),
                List.of(),
                Terrain.of(
                    Grid.covering(AREA, 500), new float[] {groundZ, groundZ, groundZ, groundZ}),
                "");
    Random random = new Random(1);
    int changed = 0;
    for (int trial = 0; trial < 500; trial++) {
      int floorM = 10 + random.nextInt(random.nextBoolean() ? 150 : 3000);
      Written floor = written(floorM, groundZ, random);
      Written ceiling = written(floorM + 50 + random.nextInt(4000), groundZ, random);
      int layout = random.nextInt(4);
      String clean = file(layout, floor, ceiling);
      String garbled =
          switch (random.nextInt(4)) {
            case 0 -> file(layout, garbled(floor, random), ceiling);
            case 1 -> file(layout, floor, garbled(ceiling, random));
            case 2 -> file(layout, garbled(floor, random), garbled(ceiling, random));
            default -> file(layout, ceiling, floor);
          };

      NoFlyZone expected = read(clean, city, new ArrayList<>());
      List<String> warnings = new ArrayList<>();
      NoFlyZone found = read(garbled, city, warnings);

      assertThat(found.floorZ(groundZ)).as(garbled).isLessThanOrEqualTo(expected.floorZ(groundZ));
      assertThat(found.ceilingZ(groundZ))
          .as(garbled)
          .isGreaterThanOrEqualTo(expected.ceilingZ(groundZ));
      String said = String.join(" ", warnings);
      if (said.contains("every height") || said.contains("from the ground")) {
        assertThat(found.floorZ(groundZ)).as(said).isInfinite();
      }
      if (said.contains("every height") || said.contains("no top")) {
        assertThat(found.ceilingZ(groundZ)).as(said).isInfinite();
      }
      changed += found.equals(expected) ? 0 : 1;
    }
    assertThat(changed).as("some garbling is seen through, and some is not").isBetween(100, 450);
  }

  private static Written written(int heightM, float groundZ, Random random) {
    int elevationM = heightM + (int) groundZ;
    return switch (random.nextInt(5)) {
      case 0 -> new Written("" + heightM, "m", "AGL");
      case 1 -> new Written("" + elevationM, "m", "MSL");
      case 2 -> new Written("" + Math.round(elevationM / 0.3048), "ft", "MSL");
      case 3 -> new Written("" + (1 + (int) (elevationM / 30.48)), "FL", "STD");
      default -> new Written("" + Math.round(heightM / 0.3048), "ft", "AGL");
    };
  }

  private static Written garbled(Written limit, Random random) {
    int value = Integer.parseInt(limit.number());
    UnaryOperator<String> grouped =
        mark -> String.format(Locale.ROOT, "%,d", value).replace(",", mark);
    return switch (random.nextInt(8)) {
      case 0, 1 ->
          limit.withNumber(grouped.apply(pick(random, List.of(".", ",", " ", "'", "\u00a0", "_"))));
      case 2 ->
          limit.withNumber(value + pick(random, List.of(".000", ",000", ",0", ".", "k", "?")));
      case 3 -> limit.withNumber(pick(random, List.of("-", "~", "<", "1 or ")) + value);
      case 4 -> new Written(pick(random, JUNK), "", "");
      case 5 ->
          new Written(
              limit.number(), pick(random, List.of("yd", "m ft", "1", "??x")), limit.reference());
      case 6 ->
          new Written(limit.number(), limit.unit(), pick(random, List.of("AGL MSL", "QFE", "7")));
      default ->
          new Written(
              limit.number(),
              limit.unit().toLowerCase(Locale.ROOT),
              limit.reference().toLowerCase(Locale.ROOT));
    };
  }

  private static String pick(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** As text in a table or in OpenAir, or in the FAA's three fields in a table or in GeoJSON. */
  private static String file(int layout, Written floor, Written ceiling) {
    Object[] parts = {
      floor.number(),
      floor.unit(),
      floor.reference(),
      ceiling.number(),
      ceiling.unit(),
      ceiling.reference()
    };
    return switch (layout) {
      case 0 ->
          "lon;lat;radius_m;floor;ceiling\n10;50;1;%s;%s".formatted(floor.text(), ceiling.text());
      case 1 ->
          "AC R\nAL %s\nAH %s\nV X=50:00:00N 010:00:00E\nDC 0.001"
              .formatted(floor.text(), ceiling.text());
      case 2 ->
          "lon;lat;radius_m;LOWER_VAL;LOWER_UOM;LOWER_CODE;UPPER_VAL;UPPER_UOM;UPPER_CODE\n10;50;1;%s;%s;%s;%s;%s;%s"
              .formatted(parts);
      default ->
          """
          {"geometry":{"type":"Point","coordinates":[10,50]},"properties":{"radius_m":1,
          "DISTVERTLOWER_VAL":"%s","DISTVERTLOWER_UOM":"%s","DISTVERTLOWER_CODE":"%s",
          "DISTVERTUPPER_VAL":"%s","DISTVERTUPPER_UOM":"%s","DISTVERTUPPER_CODE":"%s"}}"""
              .formatted(parts);
    };
  }

  private NoFlyZone read(String text, City city, List<String> warnings) throws IOException {
    Path file = Files.writeString(folder.resolve("zones"), text);
    return ZoneFile.read(file, city, AREA, List.of(), warnings).get(0);
  }
}
