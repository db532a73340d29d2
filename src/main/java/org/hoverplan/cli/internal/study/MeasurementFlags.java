package org.hoverplan.cli.internal.study;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.cli.internal.ConsoleProgress;
import org.hoverplan.cli.internal.LinkPlacer;
import org.hoverplan.cli.internal.MapFlags;
import org.hoverplan.cli.internal.ScenarioFlags;
import org.hoverplan.cli.internal.Subcommand;
import org.hoverplan.cli.internal.link.LossCommand;
import org.hoverplan.io.FileKeys;
import org.hoverplan.io.InputFiles;
import org.hoverplan.io.internal.OutputFiles;
import org.hoverplan.io.internal.table.LinkFile;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.internal.ScenarioInputs;
import org.hoverplan.radio.PathLossModels;
import org.hoverplan.radio.RadioKeys;
import org.hoverplan.study.internal.calibration.ChannelCalibration;
import org.hoverplan.study.internal.calibration.ChannelCalibration.Reading;
import org.hoverplan.study.internal.calibration.ChannelCalibration.Score;
import org.hoverplan.study.internal.calibration.RadioLink;
import org.hoverplan.study.internal.report.MeasurementReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The half of {@code calibrate} that sets the path-loss models against measured links. */
final class MeasurementFlags {
  @Option(
      names = "--measurements",
      paramLabel = "FILE.csv",
      description =
          "Links with measured_loss_db or received_power_dbm, and perhaps frequency_hz and route. Ranks and fits the path-loss models, in place of the S-curve.")
  private @Nullable Path file;

  @Option(
      names = "--route-offsets",
      description =
          "Each route's losses are off by an unknown constant, as received powers always are.")
  private boolean routeOffsets;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description =
          "With --measurements: a key of the channel, such as frequency_hz; may be repeated.")
  private List<String> assignments = new ArrayList<>();

  /** Whether there are measurements. Refuses the other flags if there are none. */
  boolean isGiven() {
    if (file == null && (routeOffsets || !assignments.isEmpty())) {
      throw new BadInputException(
          (routeOffsets ? "--route-offsets" : "--set") + " needs --measurements FILE.");
    }
    return file != null;
  }

  /** Writes the report and prints the ranking. {@code typed} holds the map's keys and the seed. */
  void calibrate(Map<String, String> typed, Path folder, Subcommand command) {
    Map<String, String> keys = ScenarioFlags.checked(typed, assignments);
    Scenario scenario = Scenario.defaults().with(keys);
    List<Setting<?>> used = new ArrayList<>(List.of(FileKeys.MAP, InstanceKeys.SEED));
    PathLossModels.all().forEach(model -> used.addAll(model.settings()));
    LossCommand.warnOfIdle(keys.keySet(), used, command);

    Path source = Objects.requireNonNull(file);
    List<String> notes = new ArrayList<>();
    Consumer<String> warn =
        note -> {
          command.warn(note);
          notes.add(MapFlags.withFlagNames(note));
        };
    List<LinkFile.Reading> given = LinkFile.readMeasured(source, warn);
    ScenarioInputs map = InputFiles.map(scenario);
    command.err().println(map.heightsNote());
    map.warnings().forEach(warn);
    if (!keys.containsKey(RadioKeys.FREQUENCY.key())
        && given.stream().anyMatch(reading -> reading.link().frequencyHz().isEmpty())) {
      warn.accept(
          "Links with no frequency_hz are taken to be at 2 GHz. Add the column, or --set frequency_hz.");
    }
    List<RadioLink> links =
        new LinkPlacer(source, map.city(), warn)
            .place(given.stream().map(LinkFile.Reading::link).toList(), scenario);
    List<Reading> readings =
        IntStream.range(0, links.size())
            .mapToObj(i -> new Reading(links.get(i), given.get(i).lossDb(), given.get(i).route()))
            .toList();
    boolean offsets = routeOffsets || given.stream().anyMatch(LinkFile.Reading::fromPower);
    if (offsets && given.stream().allMatch(reading -> reading.route().isEmpty())) {
      warn.accept(source + " names no route, so all its readings share one offset.");
    }
    ChannelCalibration calibration;
    try (ConsoleProgress progress = command.progress()) {
      calibration = ChannelCalibration.of(readings, offsets, scenario, map.sight(), progress);
    }
    calibration.warnings().forEach(warn);
    MeasurementReport report = new MeasurementReport(calibration);
    try (OutputFiles files = new OutputFiles()) {
      report.addTo(files, folder, map.city(), notes);
      files.commit();
    }
    command.err().println("Wrote " + folder + ", from " + readings.size() + " readings.");
    print(calibration, command.out());
    command.out().println("To plan with the best: " + report.flags());
  }

  private static void print(ChannelCalibration calibration, PrintWriter out) {
    out.printf("%-22s %8s %8s %10s%n", "model", "rmse_db", "mean_db", "spread_db");
    for (Score score : calibration.ranking()) {
      out.printf(
          Locale.ROOT,
          "%-22s %8.2f %8s %10.2f%n",
          score.label(),
          score.rmseDb(),
          calibration.routeOffsets() ? "-" : String.format(Locale.ROOT, "%.2f", score.meanDb()),
          score.spreadDb());
    }
  }
}
