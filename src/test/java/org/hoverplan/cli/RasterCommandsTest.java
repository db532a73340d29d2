package org.hoverplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.io.Plans;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Downlink;
import org.hoverplan.radio.Decibels;
import org.hoverplan.testing.Tools;
import org.hoverplan.view.Town;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs {@code coverage} and {@code skymap}, and has GDAL read their rasters by longitude and
 * latitude.
 */
class RasterCommandsTest {
  @TempDir Path folder;

  @Test
  void coverageRastersHoldEachCellsValueWhereGdalFindsIt() throws Exception {
    Result plan = Town.plan(folder);
    Plans.write(plan, folder.resolve("plan"));
    Path out = folder.resolve("coverage");
    Run run = Run.of("coverage", folder.resolve("plan"), "--cell", 10, "--out", out);

    assertThat(run.exitCode()).as(run.err()).isZero();
    // The tower stands on 16 of the 1,600 cells.
    assertThat(run.out()).contains("Outdoor ground    99% of the area");
    City city = plan.instance().city();
    Point3 open = new Point3(-85, 95, 1.5);
    Point3 hidden = new Point3(115, 5, 1.5);
    assertThat(read(out.resolve("los.tif"), city, open)).containsExactly(1);
    assertThat(read(out.resolve("los.tif"), city, hidden)).containsExactly(0);
    assertThat(read(out.resolve("server.tif"), city, open)).containsExactly(1);
    assertThat(read(out.resolve("sinr.tif"), city, new Point3(5, 5, 0))).containsExactly(-9999);
    Downlink downlink = plan.instance().downlink();
    for (Point3 user : List.of(open, hidden)) {
      double receivedW = downlink.powerW(0) * plan.instance().channel().gain(Town.DRONE, user);
      assertThat(read(out.resolve("power.tif"), city, user)[0])
          .isCloseTo(Decibels.wattsToDbm(receivedW), within(0.001));
      assertThat(read(out.resolve("sinr.tif"), city, user)[0])
          .isCloseTo(Decibels.fromRatio(receivedW / downlink.noiseW(0)), within(0.001));
    }
    assertThat(Tools.run("gdalinfo", out.resolve("power.tif")))
        .contains("Size is 40, 40", "NoData Value=-9999", "Received power (dBm)");
    assertThat(ImageIO.read(out.resolve("sinr.png").toFile()).getWidth()).isGreaterThan(1200);
  }

  @Test
  void aSkyMapHasABandForEachHeight() throws Exception {
    City city = Town.plan(folder).instance().city();
    double[] user = city.frame().toLonLat(Town.EAST.x(), Town.EAST.y());
    Path users =
        Files.writeString(
            folder.resolve("users.csv"), "lon,lat\n" + user[0] + "," + user[1] + "\n");
    Path sky = folder.resolve("sky.tif");
    Run run =
        Run.of(
            "skymap",
            "--map",
            Town.map(folder),
            "--users",
            users,
            "--area",
            400,
            "--cell",
            10,
            "--heights",
            "60,300",
            "--out",
            sky);

    assertThat(run.exitCode()).as(run.err()).isZero();
    // From x = 110, the roof's edge at x = 20 hides x = -115 up to 1.5 + 98.5 * 225 / 90 = 248 m.
    assertThat(read(sky, city, new Point3(-115, 5, 0))).containsExactly(0, 1);
    assertThat(read(sky, city, new Point3(-115, 155, 0))).containsExactly(1, 1);
    assertThat(Tools.run("gdalinfo", sky)).contains("Description = 60 m", "Description = 300 m");
  }

  /** The value of each band at a point. */
  private static double[] read(Path raster, City city, Point3 at) throws Exception {
    double[] lonLat = city.frame().toLonLat(at.x(), at.y());
    return Tools.run("gdallocationinfo", "-valonly", "-wgs84", raster, lonLat[0], lonLat[1])
        .lines()
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}
