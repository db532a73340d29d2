package org.hoverplan.cli.internal.link;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hoverplan.BadInputException;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.cli.internal.MapFlags;
import org.hoverplan.cli.internal.Subcommand;
import org.hoverplan.io.InputFiles;
import org.hoverplan.problem.Area;
import org.hoverplan.sight.LineOfSight;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that {@code skymap} and {@code los-factor} share: the map, the users and the area. */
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

  @Mixin private MapFlags mapFlags;

  SkyFlags() {
    this(new MapFlags());
  }

  SkyFlags(MapFlags mapFlags) {
    this.mapFlags = mapFlags;
  }

  record Sky(LineOfSight sight, Rect area, List<String> ids, List<Point3> users) {}

  Sky load(Subcommand command) {
    Area typed = area == null ? null : Area.parse(area);

    City city = mapFlags.load(map, area, command).city();
    Map<String, Point3> positions =
        InputFiles.userPositions(users, usersCrs, city, USER_HEIGHT_M, command::warn);
    return new Sky(
        LineOfSight.over(city),
        typed == null ? city.area() : typed.in(city),
        List.copyOf(positions.keySet()),
        List.copyOf(positions.values()));
  }

  static void checkHeight(String flag, double heightM) {
    if (!(heightM > 0 && heightM <= HIGHEST_M)) {
      throw new BadInputException(
          flag + " takes metres above the ground, over 0 and up to 30000, not " + heightM + ".");
    }
  }
}
