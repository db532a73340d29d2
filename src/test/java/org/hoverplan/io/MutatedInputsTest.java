package org.hoverplan.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.hoverplan.BadInputException;
import org.hoverplan.city.City;
import org.hoverplan.io.internal.table.LinkFile;
import org.hoverplan.io.internal.table.PointFile;
import org.hoverplan.io.internal.zone.ZoneFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded damage to points, links and zones: each is still read, or is refused as bad input. */
@Timeout(120)
class MutatedInputsTest {
  private static final Path CASES = Path.of("src/test/resources/cases");
  private static final int MUTANTS = 300;
  private static final Pattern TOKEN =
      Pattern.compile("[\\w.]+|\\[[^\\[\\]]*]|\\{[^{}]*}|<[^<>]*>|\\W");
  private static final List<String> INTRUDERS =
      List.of(
          "",
          "0",
          "-1",
          "1e999",
          "1e-300",
          "999999999999",
          "90",
          "180",
          "NaN",
          "null",
          "[]",
          "{}",
          "[[0]]",
          "\"\"",
          "\"",
          ",",
          "\n",
          " ",
          "N",
          "E",
          "'",
          "<a/>",
          "\u00ff");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "own-users.csv",
        "users-dms-spaces.csv",
        "users-latlon-one-column.csv",
        "users-megabytes.csv",
        "users-pasted.txt",
        "users.kml",
        "users.gpx",
        "users.xlsx",
        "users.kmz"
      })
  void points(String name) throws IOException {
    City city = Maps.read(CASES.resolve("tables/map.geojson"));
    mutate(
        "tables/" + name,
        file -> {
          PointFile read = PointFile.read(file, null, city);
          read.points().forEach(point -> point.number("demand_bps"));
          read.warnings("user", city, 1.5);
          assertThat(read.points())
              .isNotEmpty()
              .allMatch(point -> Math.abs(point.lon()) <= 180 && Math.abs(point.lat()) <= 90);
        });
  }

  @Test
  void links() throws IOException {
    mutate(
        "tables/links.csv",
        file ->
            assertThat(LinkFile.read(file, unused -> {}))
                .allMatch(link -> link.height1M() >= 0 && Math.abs(link.lat2()) <= 90));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ed269.json",
        "ed318-circle.json",
        "zone-above-ceiling.json",
        "ceiling-grid.kml",
        "openair.txt",
        "circles.csv"
      })
  void zones(String name) throws IOException {
    City city = Maps.read(CASES.resolve("zones/town.geojson"));
    mutate(
        "zones/" + name,
        file ->
            assertThat(ZoneFile.read(file, city, city.area(), List.of(), new ArrayList<>()))
                .allMatch(zone -> zone.outline().isValid()));
  }

  private void mutate(String name, Consumer<Path> read) throws IOException {
    read.accept(CASES.resolve(name));
    String sound = Files.readString(CASES.resolve(name), ISO_8859_1);
    SplittableRandom random = new SplittableRandom(name.hashCode());
    for (int i = 0; i < MUTANTS; i++) {
      String mutant = mutated(random.nextBoolean() ? sound : mutated(sound, random), random);
      try {
        read.accept(Files.writeString(folder.resolve("mutant"), mutant, ISO_8859_1));
      } catch (BadInputException e) {
        assertThat(e).hasMessageContaining("mutant");
      } catch (RuntimeException e) {
        throw new AssertionError("Mutant " + i + ": " + mutant, e);
      }
    }
  }

  private static String mutated(String text, SplittableRandom random) {
    List<MatchResult> tokens = TOKEN.matcher(text + " ").results().toList();
    MatchResult token = tokens.get(random.nextInt(tokens.size()));
    String before = text.substring(0, token.start());
    String after = text.substring(Math.min(text.length(), token.end()));
    return switch (random.nextInt(8)) {
      case 0 -> before;
      case 1 -> before + token.group().repeat(2) + after;
      case 2 -> before + tokens.get(random.nextInt(tokens.size())).group() + after;
      case 3 -> before + (char) random.nextInt(256) + token.group().substring(1) + after;
      default -> before + INTRUDERS.get(random.nextInt(INTRUDERS.size())) + after;
    };
  }
}
