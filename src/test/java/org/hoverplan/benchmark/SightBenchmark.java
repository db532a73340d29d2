package org.hoverplan.benchmark;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.hoverplan.benchmark.SightWork.Kind;
import org.hoverplan.benchmark.SightWork.Ray;
import org.hoverplan.city.Point3;
import org.hoverplan.sight.FixedUsers;
import org.hoverplan.sight.GroundShadow;
import org.hoverplan.sight.JtsSight;
import org.hoverplan.sight.LineOfSight;
import org.hoverplan.sight.Obstruction;
import org.hoverplan.sight.SkyMap;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * The sight engine against Embree and JTS. Arguments: a map, and optionally the threads and a
 * terrain file.
 */
@State(Scope.Benchmark)
public class SightBenchmark {
  private static final Path FOLDER = Path.of("target", "benchmark");
  private static final int JTS_RAYS = 4096;

  /** Embree has single precision, and neither rival has the rules of touching. */
  private static final double MOST_DIFFERENT = 0.002;

  @Param("")
  public String map;

  @Param("")
  public String terrain;

  private SightWork work;

  @Setup
  public void load() {
    work = new SightWork(map, terrain);
  }

  @Benchmark
  public int links() {
    double[] a = work.starts;
    double[] b = work.ends;
    int clear = 0;
    for (int i = 0; i < a.length; i += 3) {
      clear += work.sight.isClear(a[i], a[i + 1], a[i + 2], b[i], b[i + 1], b[i + 2]) ? 1 : 0;
    }
    return clear;
  }

  @Benchmark
  public boolean[] linksInBulk() {
    return work.sight.areClear(work.starts, work.ends);
  }

  @Benchmark
  public void fixedUsers(Blackhole sink) {
    FixedUsers users = FixedUsers.of(work.sight, work.crowd);
    for (Point3 drone : work.trials) {
      sink.consume(users.inSightOf(drone));
    }
  }

  @Benchmark
  public void skyMaps(Blackhole sink) {
    for (Point3 user : work.users) {
      sink.consume(SkyMap.of(work.sight, user, work.sky, SightWork.HEIGHTS_M));
    }
  }

  @Benchmark
  public GroundShadow groundShadow() {
    return GroundShadow.of(work.sight, work.drone, work.ground, SightWork.USER_HEIGHT_M);
  }

  public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
    String map = args.length > 0 ? args[0] : "maps/demo.geojson";
    int threads = args.length > 1 ? Integer.parseInt(args[1]) : 1;
    String terrain = args.length > 2 ? args[2] : "";
    SightWork work = new SightWork(map, terrain);
    List<Kind> kinds = work.kinds();
    work.write(FOLDER.resolve("work"), kinds);
    List<String> embree = embree(threads);
    byte[] answers = Files.readAllBytes(FOLDER.resolve("answers"));
    JtsSight jts = new JtsSight(work.sight.city(), 0);
    System.out.println("Million links a second, and the share of answers that differ from ours");
    System.out.println(
        "work              ours  Embree x1  Embree x16   ratio  JTS, 1 thread  Embree differs  JTS differs");
    boolean agree = true;
    int offset = 0;
    for (int i = 0; i < kinds.size(); i++) {
      Kind kind = kinds.get(i);
      double ours = passesPerSecond(kind.name(), map, terrain, threads) * kind.count() / 1e6;
      double single = Double.parseDouble(embree.get(i).split(" ", -1)[0]) / 1e6;
      double packet = Double.parseDouble(embree.get(i).split(" ", -1)[1]) / 1e6;
      double differs = shareDifferent(work, kind, answers, offset);
      Sample plain = sample(kind, jts, work.sight);
      System.out.printf(
          Locale.ROOT,
          "%-13s %8.1f %10.1f %11.1f %6.1fx %14.3f %14.4f%% %11.4f%%%n",
          kind.name(),
          ours,
          single,
          packet,
          ours / Math.max(single, packet),
          plain.perSecond() / 1e6,
          100 * differs,
          100 * plain.differs());
      agree &= Math.max(differs, plain.differs()) <= MOST_DIFFERENT;
      offset += kind.count();
    }
    if (!agree) {
      throw new IllegalStateException("The answers disagree");
    }
  }

  private static List<String> embree(int threads) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                FOLDER + "/embree", FOLDER + "/work", FOLDER + "/answers", String.valueOf(threads))
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String rates = new String(process.getInputStream().readAllBytes(), US_ASCII);
    if (process.waitFor() != 0) {
      throw new IOException("Embree failed");
    }
    Files.delete(FOLDER.resolve("work"));
    return rates.lines().toList();
  }

  /** The best of six iterations, as for Embree. */
  private static double passesPerSecond(String method, String map, String terrain, int threads)
      throws RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    options.include("SightBenchmark." + method + "$").threads(threads).forks(1);
    options.param("map", map).param("terrain", terrain);
    options.warmupIterations(5).warmupTime(TimeValue.seconds(1));
    options.measurementIterations(6).measurementTime(TimeValue.milliseconds(250));
    options.verbosity(VerboseMode.SILENT).shouldFailOnError(true);
    return new Runner(options.build()).runSingle().getPrimaryResult().getStatistics().getMax();
  }

  private static double shareDifferent(SightWork work, Kind kind, byte[] answers, int offset) {
    int different = 0;
    for (int i = 0; i < kind.count(); i++) {
      Ray ray = kind.rays().apply(i);
      boolean differs = !ray.indoors() && ray.clear() != (answers[offset + i] == 1);
      different += differs && (ray.clear() || !work.meetsUnderside(ray)) ? 1 : 0;
    }
    return (double) different / kind.count();
  }

  private record Sample(double perSecond, double differs) {}

  /** The second of two passes, over rays spread evenly through the work. JTS knows no terrain. */
  private static Sample sample(Kind kind, JtsSight jts, LineOfSight sight) {
    Sample sample = null;
    for (int pass = 0; pass < 2; pass++) {
      long nanos = 0;
      int different = 0;
      for (int i = 0; i < JTS_RAYS; i++) {
        Ray ray = kind.rays().apply(i * (kind.count() / JTS_RAYS));
        long start = System.nanoTime();
        boolean clear = jts.isClear(ray.from(), ray.to());
        nanos += System.nanoTime() - start;
        boolean underground =
            sight.firstObstruction(ray.from(), ray.to()).filter(Obstruction::isTerrain).isPresent();
        different += clear == ray.clear() || underground ? 0 : 1;
      }
      sample = new Sample(1e9 * JTS_RAYS / nanos, (double) different / JTS_RAYS);
    }
    return sample;
  }
}
