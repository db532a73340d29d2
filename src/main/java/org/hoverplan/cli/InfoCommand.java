package org.hoverplan.cli;

import java.nio.file.Path;
import org.hoverplan.city.City;
import org.hoverplan.city.Terrain;
import org.hoverplan.internal.Decimals;
import org.hoverplan.io.internal.map.MapInfo;
import org.hoverplan.io.internal.map.Survey;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Say what a map holds: what was read, guessed, repaired and dropped.",
    footer = "  hoverplan info city.osm.pbf --json")
final class InfoCommand extends Subcommand {
  @Parameters(paramLabel = "MAP", description = "The city.")
  private Path map = Path.of("");

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Mixin private MapFlags mapFlags = new MapFlags();

  @Override
  void run() {
    Survey survey = mapFlags.survey(map);
    MapInfo info = MapInfo.of(survey);
    if (json) {
      out().println(info.json());
    } else {
      describe(info);
    }
    out().flush();
    survey.warnings().forEach(this::warn);
  }

  private void describe(MapInfo info) {
    Survey survey = info.survey();
    City city = survey.city();
    row("Format", survey.format() + ", in " + survey.crs());
    row(
        "Buildings",
        "%d solids, %d raised, %d with courtyards"
            .formatted(city.buildingCount(), info.raised(), info.withCourtyards()));
    row(
        "Area",
        "%s m x %s m: %s"
            .formatted(
                Decimals.places(city.area().width(), 0),
                Decimals.places(city.area().depth(), 0),
                city.frame().toGeoBox(city.area())));
    row("Outliers", info.outliers() == 0 ? "" : info.outliers() + " far outside that area");
    row("Footprints", Decimals.places(info.footprintAreaM2(), 0) + " square metres");
    row("Tallest", Decimals.places(info.maxHeightM(), 2) + " m");
    row("Heights", survey.heightsNote().replaceFirst("^Heights: (.*)\\.$", "$1"));
    Terrain terrain = city.terrain();
    row(
        "Terrain",
        terrain.isFlat()
            ? "flat"
            : "%s m to %s m, in cells of %s m"
                .formatted(
                    Decimals.places(terrain.lowestM(), 0),
                    Decimals.places(terrain.highestM(), 0),
                    Decimals.places(terrain.grid().cellM(), 0)));
    survey.findings().repaired().counts().forEach(count -> row("Repaired", count.toString()));
    survey.findings().dropped().counts().forEach(count -> row("Dropped", count.toString()));
    survey.findings().leftOut().counts().forEach(count -> row("Left out", count.toString()));
    row("Credit", city.credit());
  }

  private void row(String label, String value) {
    if (!value.isEmpty()) {
      out().printf("%-11s %s%n", label, value);
    }
  }
}
