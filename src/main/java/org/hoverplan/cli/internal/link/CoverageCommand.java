package org.hoverplan.cli.internal.link;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hoverplan.BadInputException;
import org.hoverplan.Progress;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.cli.internal.ConsoleProgress;
import org.hoverplan.cli.internal.ScenarioFlags;
import org.hoverplan.cli.internal.Subcommand;
import org.hoverplan.cli.internal.ThreadsOption;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.Png;
import org.hoverplan.io.internal.OutputFiles;
import org.hoverplan.io.internal.plan.SavedPlan;
import org.hoverplan.io.internal.raster.GeoTiffWriter;
import org.hoverplan.io.internal.raster.GeoTiffWriter.Tile;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Coverage;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.report.internal.CoverageLayer;
import org.hoverplan.report.internal.Reports;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Map line of sight, power, SINR and serving drone or tower over the ground.",
    footer = {
      "  hoverplan coverage out/plan.json --cell 2 --out coverage",
      "  hoverplan coverage --map city.geojson --drones drones.csv --cell 2 --out coverage",
      "  hoverplan coverage --map city.geojson --towers towers.csv --out coverage"
    })
public final class CoverageCommand extends Subcommand {
  private static final int TILE_CELLS = 1 << 20;
  private static final Set<String> IDLE_KEYS = Set.of("users", "planner", "knowledge");
  private static final List<CoverageLayer> LAYERS = List.of(CoverageLayer.values());

  @Parameters(arity = "0..1", paramLabel = "PLAN", description = "A plan.json, or a scenario file.")
  private @Nullable Path file;

  @Option(names = "--cell", paramLabel = "M", description = "The side of a cell (default: 2).")
  private double cellM = 2;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "For los, power, sinr and server, each as .tif and .png.")
  private Path folder = Path.of("");

  @Mixin private ScenarioFlags flags = new ScenarioFlags();
  @Mixin private ThreadsOption threads = new ThreadsOption();

  private long outdoorCells;
  private long waterCells;
  private long cellsInSight;
  private long coveredCells;
  private long towerCells;

  @Override
  protected void run() {
    OutputFiles.requireFolder(folder);
    threads.limit(this::cover);
  }

  private void cover() {
    Map<String, String> typed = flags.overrides();
    typed.keySet().stream()
        .filter(IDLE_KEYS::contains)
        .forEach(key -> warn("--" + key + " has no effect on a coverage map."));
    if (file != null && SavedPlan.isPlan(file) && !typed.containsKey("drones")) {
      typed.keySet().removeAll(IDLE_KEYS);
      String area = typed.remove("area");
      Result plan = SavedPlan.at(file).open(typed);
      Instance instance = plan.instance();
      Grid grid =
          Grid.covering(
              area == null
                  ? instance.airspace().area()
                  : InstanceKeys.AREA.parse(area).in(instance.city()),
              cellM);
      write(instance, plan.plan().positions(), grid);
      return;
    }
    Instance instance = ScenarioFlags.load(file, typed);
    if (!instance.towers().isEmpty()
        && instance.inputs().given().drones().isEmpty()
        && !typed.containsKey("drones")) {
      instance = instance.withFleetOf(0);
    }
    List<Point3> positions =
        instance.drones().isEmpty()
            ? List.of()
            : instance
                .start()
                .orElseThrow(
                    () ->
                        new BadInputException(
                            "There are no drone positions. Give a plan.json, or --map MAP with --drones FILE or --towers FILE."));
    write(instance, positions, Grid.covering(instance.airspace().area(), cellM));
  }

  private void write(Instance instance, List<Point3> positions, Grid grid) {
    ScenarioFlags.tell(instance, this);
    List<Reports.TiledPicture> pictures =
        LAYERS.stream().map(layer -> Reports.coveragePicture(layer, instance, grid)).toList();
    try (OutputFiles files = new OutputFiles();
        ConsoleProgress progress = progress()) {
      // The four rasters are filled together, so that each tile is worked out once.
      List<Path> rasters = new ArrayList<>();
      LAYERS.forEach(layer -> files.add(folder.resolve(layer.fileStem() + ".tif"), rasters::add));
      try {
        fill(new Job(instance, positions, grid, rasters, pictures), progress);
      } catch (IOException e) {
        throw new BadInputException("Cannot write to " + folder + ": " + e.getMessage() + ".", e);
      }
      for (CoverageLayer layer : LAYERS) {
        BufferedImage image = pictures.get(LAYERS.indexOf(layer)).finish(positions);
        files.add(
            folder.resolve(layer.fileStem() + ".png"), draft -> Files.write(draft, Png.of(image)));
      }
      files.commit();
    }
    err().println("Wrote " + folder + ": " + grid.columns() + " x " + grid.rows() + " cells.");
    out()
        .println(
            "Outdoor ground    "
                + Decimals.percent((double) outdoorCells / grid.size())
                + " of the area");
    if (!positions.isEmpty()) {
      out().println("In line of sight  " + outdoorShare(cellsInSight));
    }
    out().println("Covered           " + outdoorShare(coveredCells));
    if (!instance.towers().isEmpty() && !positions.isEmpty()) {
      out().println("  by towers       " + outdoorShare(towerCells));
      out().println("  by drones       " + outdoorShare(coveredCells - towerCells));
    }
    if (waterCells > 0) {
      out()
          .println(
              "Water             "
                  + Decimals.percent((double) waterCells / grid.size())
                  + " of the area");
    }
  }

  private String outdoorShare(long cells) {
    return Decimals.percent((double) cells / Math.max(1, outdoorCells)) + " of outdoor ground";
  }

  private record Job(
      Instance instance,
      List<Point3> positions,
      Grid grid,
      List<Path> rasters,
      List<Reports.TiledPicture> pictures) {
    GeoTiffWriter open(CoverageLayer layer) throws IOException {
      return new GeoTiffWriter(
          rasters.get(LAYERS.indexOf(layer)),
          instance.city().frame(),
          grid,
          List.of(layer.title(instance)));
    }
  }

  private void fill(Job job, Progress progress) throws IOException {
    try (GeoTiffWriter los = job.open(CoverageLayer.LOS);
        GeoTiffWriter power = job.open(CoverageLayer.POWER);
        GeoTiffWriter sinr = job.open(CoverageLayer.SINR);
        GeoTiffWriter server = job.open(CoverageLayer.SERVER)) {
      List<GeoTiffWriter> writers = List.of(los, power, sinr, server);
      for (Tile tile : Tile.of(job.grid(), TILE_CELLS)) {
        progress.report("Coverage", tile.firstRow(), job.grid().rows());
        Coverage coverage = Coverage.of(job.instance(), job.positions(), tile.grid());
        count(coverage);
        for (CoverageLayer layer : LAYERS) {
          writers
              .get(LAYERS.indexOf(layer))
              .writeRows(0, tile.firstRow(), values(layer, coverage, job.positions().size()));
          job.pictures().get(LAYERS.indexOf(layer)).paint(coverage, tile.firstRow());
        }
      }
    }
  }

  private static float[] values(CoverageLayer layer, Coverage coverage, int drones) {
    float[] values = new float[coverage.grid().size()];
    for (int cell = 0; cell < values.length; cell++) {
      values[cell] =
          coverage.isOpenGround(cell)
              ? (float) layer.value(coverage, drones, cell)
              : GeoTiffWriter.NO_DATA;
    }
    return values;
  }

  private void count(Coverage coverage) {
    for (int cell = 0; cell < coverage.grid().size(); cell++) {
      waterCells += coverage.isWater(cell) ? 1 : 0;
      if (coverage.isOpenGround(cell)) {
        outdoorCells++;
        cellsInSight += coverage.dronesInSight(cell) > 0 ? 1 : 0;
        coveredCells += coverage.isCovered(cell) ? 1 : 0;
        towerCells += coverage.tower(cell).isPresent() ? 1 : 0;
      }
    }
  }
}
