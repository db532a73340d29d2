package org.hoverplan.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hoverplan.cli.Run;
import org.hoverplan.problem.Instance;
import org.hoverplan.testing.Instances;
import org.hoverplan.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The area is 0.002 degrees wide. Each file puts three people in its western half for one in its
 * eastern half.
 */
class DensityFileTest {
  private static final String AREA = "10,50,10.002,50.001";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "`Population`:300,`zip`:5|`Population`:`100`,`zip`:6|0",
        "`POP20`:`3,000`|`POP20`:`1,000`|0",
        "`pop`:`3.000`|`pop`:`1.000,5`|0",
        "`geoid`:7,`einwohner`:3|`geoid`:8,`einwohner`:1|1"
      })
  void theFieldOfCountsIsFound(String west, String east, int warnings) throws IOException {
    Instance instance = load(halves(west, east));
    assertThat(westernShare(instance)).isCloseTo(0.75, within(0.03));
    assertThat(instance.inputs().warnings()).hasSize(warnings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          `_count`:8,`_sum`:900,`_mean`:112.5        | `_count`:8,`_sum`:300,`_mean`:37.5     | _sum is read as the count of people, and not _count
          `pop_count`:8,`pop_sum`:900                | `pop_count`:8,`pop_sum`:300            | pop_sum is read
          `OID`:1,`COUNT`:8,`AREA`:9,`SUM`:900       | `OID`:2,`COUNT`:8,`AREA`:9,`SUM`:300   | SUM is read
          `band_1_count`:7.5,`band_1_sum`:900        | `band_1_count`:7.5,`band_1_sum`:300    | band_1_sum is read
          `count`:8,`mean`:9                         | `count`:8,`mean`:3                     | mean is read as people for an area
          `count`:2,`population`:9                   | `count`:8,`population`:3               | population is read as the count of people, and not count
          `population_2015`:1,`population_2020`:9    | `population_2015`:1,`population_2020`:3 | and not population_2015
          `pop`:`2.850`                              | `pop`:`950`                            | is read as 2850
          `gridcode`:9                               | `gridcode`:3                           | gridcode is read
          `gridcode`:1,`n`:9                         | `gridcode`:2,`n`:3                     | n is read
          `n`:9.125                                  | `n`:3                                  | n is read
          """)
  void aChoiceOfFieldOrReadingIsSaid(String west, String east, String words) throws IOException {
    Instance instance = load(halves(west, east));
    assertThat(westernShare(instance)).isCloseTo(0.75, within(0.03));
    assertThat(instance.inputs().warnings()).singleElement().asString().contains(words);
  }

  @Test
  void olderPlansKeepTheirFieldAndItsReading() throws IOException {
    Path file = halves("`_count`:`2.850`,`_sum`:9", "`_count`:`950`,`_sum`:3");
    assertThat(westernShare(load(file, "map_rules=2"))).isLessThan(0.02);
  }

  /** The format takes the longitude, the latitude and the count. The file reaches past the area. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "longitude,latitude,deu_general_2020|%s,%s,%s",
        "Lat,Lon,Population|%2$s,%1$s,%3$s",
        "X Y Z|%s %s %s",
        "''|%s %s %s",
        "''|%2$s;%1$s;%3$s",
        "WKT,pop|POINT (%s %s),%s"
      })
  void pointsOnAGridStandForTheirCells(String header, String format) throws IOException {
    StringBuilder text = new StringBuilder(header + "\n");
    for (int column = -3; column < 7; column++) {
      for (int row = -3; row < 7; row++) {
        text.append(
                format.formatted(
                    10.00025 + column * 0.0005, 50.000125 + row * 0.00025, column < 2 ? 3 : 1))
            .append('\n');
      }
    }
    Instance instance = load(Files.writeString(folder.resolve("people.csv"), text));
    assertThat(westernShare(instance)).isCloseTo(0.75, within(0.03));
    assertThat(instance.inputs().warnings())
        .noneMatch(warning -> warning.contains("no regular grid"));
  }

  @Test
  void aProjectedGridTakesItsCrsFromAKeyAPrjOrItsFormat() throws Exception {
    Path grid =
        Files.writeString(
            folder.resolve("a.asc"),
            "ncols 3\nnrows 1\nxllcorner 10\nyllcorner 50\ncellsize 0.001\n30 10 20\n");
    Path tiff = folder.resolve("a.tif");
    Path xyz = folder.resolve("people.xyz");
    Tools.run("gdalwarp", "-s_srs", "EPSG:4326", "-t_srs", "ESRI:54009", "-tr", 3, 3, grid, tiff);
    Tools.run("gdal_translate", "-of", "XYZ", tiff, xyz);
    assertThat(westernShare(load(tiff))).isCloseTo(0.75, within(0.03));
    assertThatThrownBy(() -> load(xyz)).hasMessageContaining("users_crs");
    assertThat(westernShare(load(xyz, "users_crs=ESRI:54009"))).isCloseTo(0.75, within(0.03));
    Files.writeString(folder.resolve("people.prj"), "ESRI:54009");
    assertThat(westernShare(load(xyz))).isCloseTo(0.75, within(0.03));
    Path table = Files.writeString(folder.resolve("b.csv"), "x y z\n" + Files.readString(xyz));
    Path points = folder.resolve("points.gpkg");
    Tools.run(
        "ogr2ogr",
        "-a_srs",
        "ESRI:54009",
        "-oo",
        "X_POSSIBLE_NAMES=x",
        "-oo",
        "Y_POSSIBLE_NAMES=y",
        points,
        table);
    assertThat(westernShare(load(points))).isCloseTo(0.75, within(0.03));
  }

  @Test
  void aDensityCountsByArea() throws IOException {
    Path file =
        Sketch.map(
            folder,
            Sketch.feature("`density`:6", Sketch.ring(0, 0, 5, 10)),
            Sketch.feature("`density`:1", Sketch.ring(10, 0, 20, 10)));
    assertThat(westernShare(load(file))).isCloseTo(0.75, within(0.03));
  }

  @Test
  void severalCountsNeedTheFieldNamed() throws IOException {
    Path file = halves("`day`:3,`night`:0", "`day`:1,`night`:9");
    assertThatThrownBy(() -> load(file))
        .hasMessageContaining("day, night")
        .hasMessageContaining("density_field");
    assertThat(westernShare(load(file, "density_field=Night"))).isZero();
  }

  @Test
  void aMissingCountIsReported() throws IOException {
    Instance instance = load(halves("`pop`:3", "`id`:`east`,`pop`:-666"));
    assertThat(westernShare(instance)).isOne();
    assertThat(instance.inputs().warnings()).singleElement().asString().contains("east");
  }

  @Test
  void aRasterIsReadInItsOwnCrs() throws Exception {
    Path grid =
        Files.writeString(
            folder.resolve("people.asc"),
            "ncols 3\nnrows 1\nxllcorner 10\nyllcorner 50\ncellsize 0.001\nNODATA_value -1\n30 10 20\n");
    assertThat(westernShare(load(grid))).isCloseTo(0.75, within(0.03));
    Path tiff = folder.resolve("people.tif");
    Tools.run(
        "gdalwarp", "-s_srs", "EPSG:4326", "-t_srs", "EPSG:32632", "-tr", "0.3", "0.3", grid, tiff);
    assertThat(westernShare(load(tiff))).isCloseTo(0.75, within(0.03));
  }

  @Test
  void aFileOfAnotherPlaceIsRefused() throws IOException {
    Path file = Sketch.map(folder, Sketch.feature("`pop`:6", Sketch.ring(5000, 0, 5005, 10)));
    assertThatThrownBy(() -> load(file)).hasMessageContaining("no people near the area");
  }

  @Test
  void aSavedPlanDrawsMoreUsersByItsDensityAndOpensWithoutIt() throws IOException {
    Path file = halves("`pop`:3", "`pop`:0");
    Path out = folder.resolve("plan");
    assertThat(
            Run.of(
                    "plan",
                    "--area",
                    AREA,
                    "--density",
                    file,
                    "--users",
                    5,
                    "--planner",
                    "kmeans",
                    "--out",
                    out)
                .exitCode())
        .isZero();
    assertThat(westernShare(Plans.read(out).instance().with("users", 50))).isOne();
    Files.delete(file);
    assertThat(Plans.read(out).notes())
        .anyMatch(note -> note.contains("density could not be read"));
  }

  private Path halves(String west, String east) throws IOException {
    return Sketch.map(
        folder,
        Sketch.feature(west, Sketch.ring(0, 0, 10, 10)),
        Sketch.feature(east, Sketch.ring(10, 0, 20, 10)));
  }

  private static Instance load(Path file, String... more) {
    return Scenarios.load(
        Instances.scenario(more).with("area", AREA).with("users", 2000).with("density", file));
  }

  private static double westernShare(Instance instance) {
    return instance.users().stream()
        .mapToDouble(user -> user.position().x() < 0 ? 1 : 0)
        .average()
        .orElseThrow();
  }
}
