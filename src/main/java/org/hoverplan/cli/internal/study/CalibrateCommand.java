package org.hoverplan.cli.internal.study;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.cli.internal.MapFlags;
import org.hoverplan.cli.internal.ScenarioFlags;
import org.hoverplan.cli.internal.Subcommand;
import org.hoverplan.cli.internal.ThreadsOption;
import org.hoverplan.internal.Decimals;
import org.hoverplan.io.LoadedMap;
import org.hoverplan.io.internal.OutputFiles;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.internal.SCurveCalibration;
import org.hoverplan.radio.Environment;
import org.hoverplan.radio.SCurve;
import org.hoverplan.report.internal.Reports;
import org.hoverplan.sight.LineOfSight;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Fit the S-curve to a city for blind planners, or the path loss to your own readings.",
    footer = {
      "  hoverplan calibrate --map maps/demo.geojson --out calibration",
      "  hoverplan calibrate --map city.geojson --measurements drive.csv --out calibration"
    })
public final class CalibrateCommand extends Subcommand {
  @Option(names = "--map", required = true, paramLabel = "MAP", description = "The city.")
  private Path map = Path.of("");

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "For calibration.csv, calibration.yaml and report.html.")
  private Path folder = Path.of("");

  @Option(
      names = "--area",
      paramLabel = "W,S,E,N",
      description = "Bounds the users and drones; or a size, as 600 (default: the map).")
  private @Nullable String area;

  @Option(names = "--users", paramLabel = "N", description = "How many to draw (default: 5000).")
  private int users = 5000;

  @Option(names = "--user-height", paramLabel = "M", description = "Default: as in plan.")
  private @Nullable String userHeightM;

  @Option(
      names = "--min-height",
      paramLabel = "M",
      description = "Of a drone. Default: as in plan.")
  private @Nullable String minHeightM;

  @Option(
      names = "--max-height",
      paramLabel = "M",
      description = "Of a drone. Default: as in plan.")
  private @Nullable String maxHeightM;

  @Option(names = "--seed", paramLabel = "N", description = "Seeds every random draw.")
  private @Nullable String seed;

  @Mixin private MeasurementFlags measurements = new MeasurementFlags();
  @Mixin private MapFlags mapFlags = new MapFlags();
  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Override
  protected void run() {
    OutputFiles.requireFolder(folder);
    threads.limit(measurements.isGiven() ? this::fitPathLoss : this::fitSCurve);
  }

  private void fitPathLoss() {
    for (String flag :
        List.of("--area", "--users", "--user-height", "--min-height", "--max-height")) {
      if (spec.commandLine().getParseResult().hasMatchedOption(flag)) {
        throw new BadInputException(
            flag + " is for the S-curve. Leave it out with --measurements.");
      }
    }
    Map<String, String> typed = new LinkedHashMap<>(mapFlags.settings());
    ScenarioFlags.put(typed, "map", map.toString());
    ScenarioFlags.put(typed, "seed", seed);
    measurements.calibrate(typed, folder, this);
  }

  private void fitSCurve() {
    Scenario scenario = Scenario.defaults().with(InstanceKeys.USERS.key(), users);
    scenario = with(scenario, InstanceKeys.AREA, area);
    scenario = with(scenario, InstanceKeys.USER_HEIGHT, userHeightM);
    scenario = with(scenario, InstanceKeys.MIN_HEIGHT, minHeightM);
    scenario = with(scenario, InstanceKeys.MAX_HEIGHT, maxHeightM);
    scenario = with(scenario, InstanceKeys.SEED, seed);
    LoadedMap loaded = mapFlags.load(map, area, this);
    OutputFiles.requireReplaceable(folder, "calibration.csv", "calibration.yaml", "report.html");
    SCurveCalibration calibration =
        SCurveCalibration.measure(LineOfSight.over(loaded.city()), scenario);
    String keyFlags;
    try (OutputFiles files = new OutputFiles()) {
      keyFlags =
          Reports.addCalibration(
              files, folder, calibration, loaded.city().credit(), loaded.warnings());
      files.commit();
    }
    err().println("Wrote " + folder + ", from " + calibration.links() + " links.");
    out().printf("%-12s %8s %8s %10s%n", "curve", "a", "b", "rms error");
    print("fitted", calibration.fit(), calibration);
    for (Environment textbook : Environment.values()) {
      print(Setting.nameOf(textbook), textbook.curve(), calibration);
    }
    out().println("To plan with it: " + keyFlags);
  }

  private void print(String name, SCurve curve, SCurveCalibration calibration) {
    out()
        .printf(
            "%-12s %8s %8s %10s%n",
            name,
            Decimals.exact(curve.a()),
            Decimals.exact(curve.b()),
            Decimals.percent(calibration.error(curve)));
  }

  private static Scenario with(Scenario scenario, Setting<?> setting, @Nullable String value) {
    return value == null ? scenario : scenario.with(setting.key(), value);
  }
}
