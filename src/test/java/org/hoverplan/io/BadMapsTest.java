package org.hoverplan.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hoverplan.io.Sketch.feature;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.hoverplan.BadInputException;
import org.hoverplan.cli.Run;
import org.hoverplan.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each fault gets one message that names it, and exit code 2. */
class BadMapsTest {
  @TempDir Path folder;

  private static void assertRefused(String cause, Object... arguments) {
    Run run = Run.of(Stream.concat(Stream.of("info"), Stream.of(arguments)).toArray());
    assertThat(run.err().lines()).singleElement().asString().contains(cause);
    assertThat(run.exitCode()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
          a.geojson | ^^                                           | is empty
          a.geojson | {"type":"FeatureCollection","features":[]}   | has no buildings
          a.geojson | {"type":"Point","coordinates":[1,2]}         | points or lines
          a.geojson | {"type":"FeatureCollection","features":[{"ty | truncated at line 1
          a.json    | {"type":"Polygon","coordinates":[[[500000,5e6],[500010,5e6],[500000,5000010]]]} | --crs
          a.json    | {"type":"Polygon","coordinates":[[[0,0],[20,0],[0,30]]]} | --crs
          a.json    | {"crs":"EPSG:999999","type":"Polygon","coordinates":[[[0,0],[2,0],[0,3]]]} | no known CRS
          a.json    | {"elements":[],"remark":"runtime error: timed out"} | unfinished Overpass reply
          a.osm     | <osm><node id="1"                            | truncated
          a.osm     | <osm></osm>                                  | has no buildings
          a.kml     | <kml></kml>                                  | ogr2ogr
          a.bin     | PAR1                                         | truncated
          a.geojson | <!DOCTYPE html><html>                        | web page
          a.csv     | id,lon,lat                                   | no WKT polygons
          """)
  void aFaultIsNamed(String name, String content, String cause) throws IOException {
    assertRefused(cause, Files.writeString(folder.resolve(name), content));
  }

  @Test
  void noOptionIsIgnored() throws IOException {
    Path map = Sketch.map(folder, feature("`height`:9"));
    assertRefused("does not exist", folder.resolve("absent.geojson"));
    assertRefused("has no layers", map, "--layer", "roads");
    assertRefused("Unknown height unit", map, "--height-unit", "yards");
    assertRefused("more than 0", map, "--default-height", "0");
    assertRefused("Equal Earth", map, "--crs", "EPSG:8857");
    assertRefused("no GeoTIFF", map, "--terrain", map);
  }

  @Test
  void anExternalEntityIsNeverRead() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret.txt"), "runtime error: the secret");
    String xml =
        "<!DOCTYPE osm [<!ENTITY x SYSTEM '%s'>]><osm><remark>&x;</remark></osm>"
            .formatted(secret.toUri());
    assertThatThrownBy(() -> Maps.read(Files.writeString(folder.resolve("a.osm"), xml)))
        .isInstanceOf(BadInputException.class)
        .hasMessageNotContaining("the secret");
  }

  @Test
  void limitsRefuse() throws IOException {
    assertRefused(
        "nesting depth",
        Files.writeString(folder.resolve("a.json"), "{\"coordinates\":" + "[".repeat(5000)));
    assertRefused(
        "depth", Files.writeString(folder.resolve("a.osm"), "<osm>" + "<a>".repeat(5000)));
    assertRefused(
        "vertices", Sketch.map(folder, feature("", "[" + "[1,2],".repeat(1_000_001) + "[1,2]]")));
    Path bomb = folder.resolve("bomb.geojson.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(bomb))) {
      out.write("{\"features\":[".getBytes(UTF_8));
      byte[] spaces = " ".repeat(1 << 20).getBytes(UTF_8);
      for (int megabyte = 0; megabyte < 140; megabyte++) {
        out.write(spaces);
      }
    }
    assertRefused("times its size", bomb);
  }

  /** Damage may pass unseen, as a changed digit does, but it must never crash a reader. */
  @ParameterizedTest
  @ValueSource(strings = {"a.shp", "a.fgb", "a.gpkg", "a.shp.zip"})
  void aDamagedBinaryFileLoadsOrIsRefused(String name) throws Exception {
    Path file = folder.resolve(name);
    Tools.run("ogr2ogr", file, Sketch.map(folder, feature("`height`:9"), feature("`height`:5")));
    byte[] whole = Files.readAllBytes(file);
    Random random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      byte[] bytes = whole.clone();
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      Run run = Run.of("info", Files.write(file, bytes));
      assertThat(run.exitCode()).as(run.err()).isIn(0, 2);
    }
    assertRefused("truncated", Files.write(file, Arrays.copyOf(whole, whole.length * 2 / 3)));
  }
}
