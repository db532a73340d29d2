package org.hoverplan.cli.internal.link;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.hoverplan.cli.internal.ConsoleProgress;
import org.hoverplan.cli.internal.Subcommand;
import org.hoverplan.cli.internal.ThreadsOption;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.Parallel;
import org.hoverplan.sight.LosFactor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Give the share of the area from which a drone would see each user.",
    footer = "  hoverplan los-factor --map city.geojson --users people.csv --height 120")
public final class LosFactorCommand extends Subcommand {
  @Option(
      names = "--height",
      required = true,
      paramLabel = "M",
      description = "The drone's height above the ground.")
  private double heightM;

  @Mixin private SkyFlags flags = new SkyFlags();
  @Mixin private CsvOutput output = new CsvOutput();
  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Override
  protected void run() {
    SkyFlags.checkHeight("--height", heightM);
    threads.limit(this::measure);
  }

  private void measure() {
    SkyFlags.Sky sky = flags.load(this);
    double[] factors = new double[sky.users().size()];
    AtomicLong done = new AtomicLong();
    try (ConsoleProgress progress = progress()) {
      Parallel.forEach(
          factors.length,
          user -> {
            factors[user] = LosFactor.of(sky.sight(), sky.users().get(user), sky.area(), heightM);
            progress.report("Users", done.incrementAndGet(), factors.length);
          });
    }
    List<List<String>> rows =
        IntStream.range(0, factors.length)
            .mapToObj(user -> List.of(sky.ids().get(user), Decimals.places(factors[user], 4)))
            .toList();
    output.write(this, rows, "id", "los_factor");
  }
}
