package org.hoverplan.cli.internal.map;

import java.nio.file.Path;
import org.hoverplan.city.City;
import org.hoverplan.city.LocalFrame;
import org.hoverplan.city.internal.CityKind;
import org.hoverplan.cli.internal.Subcommand;
import org.hoverplan.io.internal.map.CityWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Make a city: the irregular demo city, a Manhattan grid or an ITU-R P.1410 one.",
    footer = "  hoverplan generate dense-urban --size 2000 --seed 7 --out city.geojson")
public final class GenerateCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "KIND",
      description = "demo (default), manhattan-grid, suburban, urban, dense-urban or high-rise.")
  private String kindName = CityKind.DEMO.label();

  @Option(names = "--out", required = true, paramLabel = "FILE", description = "A .geojson file.")
  private Path file = Path.of("");

  @Option(
      names = "--size",
      paramLabel = "M",
      description =
          "The side of the square (default: 1000 for demo, 600 for manhattan-grid, else 1100).")
  private @Nullable Double sizeM;

  @Option(names = "--seed", paramLabel = "N", description = "Picks the city (default: 1).")
  private long seed = 1;

  @Option(
      names = {"--centre", "--center"},
      paramLabel = "LON,LAT",
      description = "Where it stands (default: -40,30, in the open Atlantic).")
  private @Nullable String centre;

  @Override
  protected void run() {
    CityKind kind = CityKind.named(kindName);
    LocalFrame frame =
        centre == null ? CityKind.DEFAULT_FRAME : LonLatFlag.frame("--centre", centre);
    CityWriter.requireGeoJson(file);
    City city = kind.generate(frame, sizeM == null ? kind.defaultSizeM() : sizeM, seed);
    CityWriter.writeGenerated(city, file);
    out().println("Wrote " + file + ": " + city.buildingCount() + " buildings.");
  }
}
