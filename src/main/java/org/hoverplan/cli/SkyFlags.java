package org.hoverplan.cli;

import java.nio.file.Path;
import java.util.List;
import org.hoverplan.BadInputException;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.io.internal.table.Site;
import org.hoverplan.io.internal.table.SiteChecks;
import org.hoverplan.io.internal.table.Sites;
import org.hoverplan.problem.Area;
import org.hoverplan.sight.LineOfSight;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The map, the users and the area of a question about what users see of the sky. */
final class SkyFlags {
  private static final double USER_HEIGHT_M = 1.5;
  private static final double HIGHEST_M = 30_000;

  @Option(names = "--map", required = true, paramLabel = "MAP", description = "The city.")
  private Path map = Path.of("");

  @Option(
      names = "--users",
      required = true,
      paramLabel = "FILE",
      description = "With id,lon,lat, and height_m if it is not 1.5.")
  private Path users = Path.of("");

  @Option(names = "--users-crs", paramLabel = "CRS", description = "The CRS of x,y in that file.")
  private @Nullable String usersCrs;

  @Option(
      names = "--area",
      paramLabel = "W,S,E,N",
      description = "Where a drone may be; or a size in metres, as 600 (default: the map).")
  private @Nullable String area;

  @Mixin private MapFlags mapFlags = new MapFlags();

  record Sky(LineOfSight sight, Rect area, List<String> ids, List<Point3> users) {}

  Sky load(Subcommand command) {
    Area typed = area == null ? null : Area.parse(area);
    List<Site> sites = Sites.read(users, usersCrs);
    City city = mapFlags.load(map, command).city();
    SiteChecks.warnings("user", sites, city, USER_HEIGHT_M).forEach(command::warn);
    return new Sky(
        LineOfSight.over(city),
        typed == null ? city.area() : typed.in(city),
        sites.stream().map(Site::id).toList(),
        sites.stream().map(site -> position(site, city)).toList());
  }

  static void checkHeight(String flag, double heightM) {
    if (!(heightM > 0 && heightM <= HIGHEST_M)) {
      throw new BadInputException(
          flag + " takes metres above the ground, over 0 and up to 30000, not " + heightM + ".");
    }
  }

  private static Point3 position(Site site, City city) {
    double[] xy = city.frame().toLocal(site.lon(), site.lat());
    return city.pointAt(xy[0], xy[1], site.number("height_m").orElse(USER_HEIGHT_M));
  }
}
