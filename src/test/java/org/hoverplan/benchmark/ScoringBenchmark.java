package org.hoverplan.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.hoverplan.Scenario;
import org.hoverplan.city.Point3;
import org.hoverplan.io.Scenarios;
import org.hoverplan.problem.Instance;

/**
 * Times {@link Instance#evaluate} on one thread, in turn with another build in the same process.
 * The argument is the folder of that build's checkout.
 */
public final class ScoringBenchmark {
  private static final int PLANS = 40;
  private static final int ROUNDS = 12;
  private static final long ROUND_NS = 250_000_000;

  private ScoringBenchmark() {}

  /**
   * Scores random plans of 4 drones for more demand than they carry, with released classes only.
   */
  public static final class Scoring implements DoubleSupplier {
    private final Instance instance;
    private final List<List<Point3>> plans;

    public Scoring(String problem, int users) {
      instance =
          Scenarios.load(
              Scenario.defaults()
                  .with("map", Path.of("..", "shared", "maps", "shinjuku.geojson"))
                  .with("problem", problem)
                  .with("users", users)
                  .with("drones", 4)
                  .with("demand_bps", 600e6 / users));
      SplittableRandom random = new SplittableRandom(1);
      plans =
          Stream.generate(
                  () ->
                      Stream.generate(() -> instance.airspace().randomPosition(random))
                          .limit(4)
                          .toList())
              .limit(PLANS)
              .toList();
    }

    /** The mean objective. */
    @Override
    public double getAsDouble() {
      return plans.stream().mapToDouble(plan -> instance.evaluate(plan).objective()).sum() / PLANS;
    }
  }

  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    if (args.length == 0) {
      throw new IllegalArgumentException("Give the folder of the build to compare with.");
    }
    System.setProperty("java.util.concurrent.ForkJoinPool.common.parallelism", "0");
    URL[] other = {
      Path.of(args[0], "target", "hoverplan.jar").toUri().toURL(),
      ScoringBenchmark.class.getProtectionDomain().getCodeSource().getLocation()
    };
    System.out.printf(
        "%-9s %6s %10s %9s %6s %s%n",
        "problem", "users", "other, us", "this, us", "ratio", "objective, this / other");
    try (URLClassLoader loader = new URLClassLoader(other, ClassLoader.getPlatformClassLoader())) {
      compare(loader, "demand", 200);
      compare(loader, "demand", 2000);
      compare(loader, "sum-rate", 200);
      compare(loader, "coverage", 200);
    }
  }

  private static void compare(ClassLoader loader, String problem, int users)
      throws ReflectiveOperationException {
    DoubleSupplier ours = new Scoring(problem, users);
    // Each build looks for its plug-ins through the thread's loader.
    Thread.currentThread().setContextClassLoader(loader);
    DoubleSupplier other =
        (DoubleSupplier)
            loader
                .loadClass(Scoring.class.getName())
                .getConstructor(String.class, int.class)
                .newInstance(problem, users);
    Thread.currentThread().setContextClassLoader(ScoringBenchmark.class.getClassLoader());
    double otherUs = Double.POSITIVE_INFINITY;
    double oursUs = Double.POSITIVE_INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
      otherUs = Math.min(otherUs, bestMicroseconds(other));
      oursUs = Math.min(oursUs, bestMicroseconds(ours));
    }
    System.out.printf(
        Locale.ROOT,
        "%-9s %6d %10.0f %9.0f %6.2f %.5f%n",
        problem,
        users,
        otherUs,
        oursUs,
        otherUs / oursUs,
        ours.getAsDouble() / other.getAsDouble());
  }

  /** The thread's time for one plan, in the quickest pass of a round. */
  private static double bestMicroseconds(DoubleSupplier scoring) {
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    long bestNs = Long.MAX_VALUE;
    for (long spentNs = 0; spentNs < ROUND_NS; ) {
      long startNs = clock.getCurrentThreadCpuTime();
      double unused = scoring.getAsDouble();
      long passNs = clock.getCurrentThreadCpuTime() - startNs;
      bestNs = Math.min(bestNs, passNs);
      spentNs += passNs;
    }
    return bestNs / 1e3 / PLANS;
  }
}
