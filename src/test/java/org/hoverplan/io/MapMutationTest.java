package org.hoverplan.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoverplan.BadInputException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** However a file is damaged, the outcome is a city or a message, and comes soon. */
class MapMutationTest {
  private static final int TRIALS = Integer.getInteger("mutation.trials", 40);
  private static final String[] WORDS = {
    "", "-1", "0", "1e308", "NaN", "2147483648", "null", "\"\"", "[]", "{}", "[[", "(", "<a>", "é"
  };
  private static final Pattern TOKEN = Pattern.compile("-?[\\d.]+|\"[^\"]*\"|<[^>]*>|[A-Za-z]+");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "other-osm-polygons.geojson",
        "building-relation.osm",
        "xlink.gml",
        "citygml3-room.gml",
        "template.city.json",
        "edited.shp",
        "edited.shx",
        "edited.dbf",
        "edited.prj",
        "esri-crs.fgb",
        "two-tiles.zip",
        "snappy.parquet",
        "zstd.parquet",
        "geoarrow.parquet",
        "tags.parquet",
        "curves.csv",
        "overpass.json",
        "a.osm.pbf"
      })
  void mapsLoadOrAreRefused(String name) throws IOException {
    Path map = folder.resolve(name.replaceFirst("\\.(shx|dbf|prj)$", ".shp"));
    mutate(MapCasesTest.CASES, name, () -> Maps.read(map));
  }

  @ParameterizedTest
  @ValueSource(strings = {"grid.asc", "float16.tif", "world-file.tfw", "world-file.tif.aux.xml"})
  void terrainLoadsOrIsRefused(String name) throws IOException {
    Path cases = MapCasesTest.CASES.resolveSibling("terrain");
    Path map = cases.resolve(name.startsWith("world") ? "hillside.geojson" : "town.geojson");
    Path raster = folder.resolve(name.startsWith("world") ? "world-file.tif" : name);
    mutate(cases, name, () -> Maps.read(map, MapOptions.defaults().withTerrain(raster)));
  }

  private void mutate(Path cases, String name, Runnable load) throws IOException {
    try (DirectoryStream<Path> family =
        Files.newDirectoryStream(cases, name.replaceFirst("\\..*", ".*"))) {
      for (Path file : family) {
        Files.copy(file, folder.resolve(file.getFileName().toString()));
      }
    }
    load.run();
    byte[] whole = Files.readAllBytes(cases.resolve(name));
    Random random = new Random(name.hashCode());
    for (int trial = 0; trial < TRIALS; trial++) {
      Files.write(folder.resolve(name), mutant(whole, random));
      Throwable thrown =
          assertTimeoutPreemptively(Duration.ofSeconds(60), () -> catchThrowable(load::run));
      if (thrown != null && !(thrown instanceof BadInputException)) {
        throw new AssertionError(name + ", trial " + trial, thrown);
      }
    }
  }

  /** Cut short, or with a word of its text or a few of its bytes replaced. */
  private static byte[] mutant(byte[] whole, Random random) {
    String text = new String(whole, ISO_8859_1);
    int at = random.nextInt(whole.length);
    Matcher token = TOKEN.matcher(text);
    int kind = random.nextInt(10);
    if (kind == 0) {
      return Arrays.copyOf(whole, at);
    }
    if (kind < 8 && text.indexOf(0) < 0 && token.find(at)) {
      return (text.substring(0, token.start())
              + WORDS[random.nextInt(WORDS.length)]
              + text.substring(token.end()))
          .getBytes(ISO_8859_1);
    }
    byte[] bytes = whole.clone();
    // Headers hold the counts and offsets, so they get more than their share.
    at = kind < 4 ? at % 300 : at;
    for (int i = at; i < Math.min(bytes.length, at + 1 + kind % 4); i++) {
      bytes[i] = (byte) (random.nextBoolean() ? random.nextInt() : random.nextInt(3) - 1);
    }
    return bytes;
  }
}
