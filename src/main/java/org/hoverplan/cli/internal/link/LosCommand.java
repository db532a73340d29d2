package org.hoverplan.cli.internal.link;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.cli.internal.ConsoleProgress;
import org.hoverplan.cli.internal.LinkPlacer;
import org.hoverplan.cli.internal.MapFlags;
import org.hoverplan.cli.internal.Subcommand;
import org.hoverplan.cli.internal.ThreadsOption;
import org.hoverplan.internal.Decimals;
import org.hoverplan.io.internal.table.LinkFile;
import org.hoverplan.sight.LineOfSight;
import org.hoverplan.sight.Obstruction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Say which links are clear, and what blocks the others.",
    footer = "  hoverplan los --map city.geojson --links links.csv")
public final class LosCommand extends Subcommand {

  @Option(names = "--map", required = true, paramLabel = "MAP", description = "The city.")
  private Path map = Path.of("");

  @Option(
      names = "--links",
      required = true,
      paramLabel = "FILE.csv",
      description = "With the columns id,lon1,lat1,height1_m,lon2,lat2,height2_m.")
  private Path file = Path.of("");

  @Mixin private CsvOutput output = new CsvOutput();
  @Mixin private MapFlags mapFlags = new MapFlags();
  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Override
  protected void run() {
    threads.limit(this::trace);
  }

  private void trace() {
    List<LinkFile.Link> given = LinkFile.read(file, this::warn);
    City city = mapFlags.load(map, this).city();
    List<LinkPlacer.Ends> links = new LinkPlacer(file, city, this::warn).place(given);
    LineOfSight sight = LineOfSight.over(city);
    AtomicLong done = new AtomicLong();
    List<List<String>> rows;
    try (ConsoleProgress progress = progress()) {
      rows =
          links.parallelStream()
              .map(
                  link -> {
                    progress.report("Links", done.getAndIncrement(), links.size());
                    return row(link, sight);
                  })
              .toList();
    }
    output.write(
        this, rows, "id", "los", "distance_m", "blocker", "blocker_distance_m", "clear_height2_m");
  }

  private static List<String> row(LinkPlacer.Ends link, LineOfSight sight) {
    City city = sight.city();
    Point3 to = link.to();
    double distanceM = link.from().distanceTo(to);
    Optional<Obstruction> first = sight.firstObstruction(link.from(), to);
    double clearZ = sight.lowestClearZ(link.from(), to.x(), to.y());
    // Rounded up, so that the printed height is itself clear.
    double clearM = Math.ceil(100 * city.heightOf(new Point3(to.x(), to.y(), clearZ))) / 100;
    return List.of(
        link.id(),
        String.valueOf(sight.isClear(link.from(), to)),
        Decimals.places(distanceM, 2),
        first
            .map(hit -> hit.isTerrain() ? "terrain" : city.id(hit.building().getAsInt()))
            .orElse(""),
        first.map(hit -> Decimals.places(hit.fraction() * distanceM, 2)).orElse(""),
        Double.isFinite(clearM) ? Decimals.places(clearM, 2) : "");
  }
}
