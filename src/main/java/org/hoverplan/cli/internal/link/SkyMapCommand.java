package org.hoverplan.cli.internal.link;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.hoverplan.BadInputException;
import org.hoverplan.city.Grid;
import org.hoverplan.cli.internal.ConsoleProgress;
import org.hoverplan.cli.internal.HeightRasterFlag;
import org.hoverplan.cli.internal.MapFlags;
import org.hoverplan.cli.internal.Subcommand;
import org.hoverplan.cli.internal.ThreadsOption;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.Parallel;
import org.hoverplan.internal.number.TypedNumbers;
import org.hoverplan.io.internal.OutputFiles;
import org.hoverplan.io.internal.raster.GeoTiffWriter;
import org.hoverplan.io.internal.raster.GeoTiffWriter.Tile;
import org.hoverplan.sight.SkyMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Map how many users a drone would see, with a band for each height.",
    footer =
        "  hoverplan skymap --map city.geojson --users people.csv --cell 5 --heights 50:150:10 --out sky.tif")
public final class SkyMapCommand extends Subcommand {
  private static final int MOST_HEIGHTS = 1000;
  private static final int TILE_POSITIONS = 1 << 22;

  @Option(names = "--cell", paramLabel = "M", description = "The side of a cell (default: 5).")
  private double cellM = 5;

  @Option(
      names = "--heights",
      paramLabel = "FROM:TO:STEP",
      description = "Metres above the ground, or a list as 60,120 (default: 50:150:10).")
  private String heights = "50:150:10";

  @Option(names = "--out", required = true, paramLabel = "FILE.tif", description = "A GeoTIFF.")
  private Path file = Path.of("");

  @Mixin private SkyFlags flags = new SkyFlags(new MapFlags(new HeightRasterFlag.Renamed()));
  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Override
  protected void run() {
    double[] heightsM = heightsM();
    Arrays.stream(heightsM).forEach(heightM -> SkyFlags.checkHeight("--heights", heightM));
    if (!file.toString().matches("(?is).*\\.tiff?")) {
      throw new BadInputException("--out " + file + " will be a GeoTIFF. End its name in .tif.");
    }
    threads.limit(
        () -> {
          SkyFlags.Sky sky = flags.load(this);
          Grid grid = Grid.covering(sky.area(), cellM);
          OutputFiles.replace(file, draft -> write(draft, sky, grid, heightsM));
          err().println("Wrote " + file + ": " + grid.columns() + " x " + grid.rows() + " cells.");
        });
  }

  private double[] heightsM() {
    boolean isRange = heights.contains(":");
    double[] numbers = TypedNumbers.list(heights, isRange ? ":" : ",");
    if (!isRange && numbers.length > 0 && numbers.length <= MOST_HEIGHTS) {
      return numbers;
    }
    double steps = numbers.length == 3 ? (numbers[1] - numbers[0]) / numbers[2] : -1;
    if (!(steps >= 0 && steps < MOST_HEIGHTS)) {
      throw badHeights();
    }
    return IntStream.rangeClosed(0, (int) (steps + 1e-9))
        .mapToDouble(step -> numbers[0] + step * numbers[2])
        .toArray();
  }

  private BadInputException badHeights() {
    return new BadInputException(
        "--heights "
            + heights
            + " is not 1 to "
            + MOST_HEIGHTS
            + " heights. Write FROM:TO:STEP, as 50:150:10, or a list, as 60,120.");
  }

  private void write(Path draft, SkyFlags.Sky sky, Grid grid, double[] heightsM)
      throws IOException {
    List<String> names =
        Arrays.stream(heightsM).mapToObj(heightM -> Decimals.places(heightM, 3) + " m").toList();
    List<Tile> tiles = Tile.of(grid, TILE_POSITIONS / heightsM.length);
    long total = (long) tiles.size() * sky.users().size();
    AtomicLong done = new AtomicLong();
    try (GeoTiffWriter raster = new GeoTiffWriter(draft, sky.sight().city().frame(), grid, names);
        ConsoleProgress progress = progress()) {
      for (Tile tile : tiles) {
        int[][] counts =
            count(
                sky,
                tile.grid(),
                heightsM,
                () -> progress.report("Sky", done.incrementAndGet(), total));
        float[] values = new float[tile.grid().size()];
        for (int band = 0; band < counts.length; band++) {
          for (int cell = 0; cell < values.length; cell++) {
            values[cell] = counts[band][cell];
          }
          raster.writeRows(band, tile.firstRow(), values);
        }
      }
    }
  }

  private static int[][] count(SkyFlags.Sky sky, Grid grid, double[] heightsM, Runnable afterUser) {
    int[][] counts = new int[heightsM.length][grid.size()];
    Parallel.forEach(
        sky.users().size(),
        user -> {
          SkyMap map = SkyMap.of(sky.sight(), sky.users().get(user), grid, heightsM);
          for (int band = 0; band < counts.length; band++) {
            synchronized (counts[band]) {
              map.addTo(counts[band], band);
            }
          }
          afterUser.run();
        });
    return counts;
  }
}
