package org.hoverplan.study.internal.spark;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.hoverplan.BadInputException;
import org.hoverplan.city.City;
import org.hoverplan.problem.internal.ScenarioInputs;
import org.hoverplan.study.internal.Outcome;
import org.hoverplan.study.internal.Study;
import org.hoverplan.study.internal.Workers;

/**
 * Runs on Spark, a task each, in batches so that the journal keeps up. Each city is broadcast once.
 * Spark does again the tasks of an executor that is lost.
 */
public final class SparkWorkers implements Workers {
  private static final int RUNS_PER_CORE_IN_BATCH = 16;

  private static final Duration FIRST_NOTICE = Duration.ofSeconds(15);
  private static final Duration LATER_NOTICES = Duration.ofMinutes(1);

  private final JavaSparkContext spark;
  private final Consumer<String> warn;
  private final IdentityHashMap<City, Broadcast<SharedCity>> cities = new IdentityHashMap<>();

  private SparkWorkers(JavaSparkContext spark, Consumer<String> warn) {
    this.spark = spark;
    this.warn = warn;
  }

  public static Workers connect(String master, Consumer<String> warn) {
    if (!master.matches("local(\\[.+])?|local-cluster\\[.+]|(spark|k8s)://.+|yarn")) {
      throw new BadInputException(
          "'"
              + master
              + "' is not a Spark master. Give local[*], spark://HOST:PORT, k8s://HOST:PORT or yarn.");
    }
    SparkConf conf = new SparkConf();
    SparkDefaults.read(System.getenv()).forEach(conf::setIfMissing);
    conf.setMaster(master)
        .setIfMissing("spark.app.name", "hoverplan compare")
        .setIfMissing("spark.log.level", "ERROR")
        .setIfMissing("spark.ui.enabled", "false")
        .setIfMissing("spark.ui.showConsoleProgress", "false");
    List<Path> code = ShippedCode.jars(System.getenv().getOrDefault("CLASSPATH", ""));
    JavaSparkContext spark = new JavaSparkContext(conf);
    // Spark refuses a second jar with the name of one that has been sent, by spark-submit too.
    for (Path jar : code) {
      if (spark.jars().stream().noneMatch(uri -> uri.endsWith("/" + jar.getFileName()))) {
        spark.addJar(jar.toUri().toString());
      }
    }
    return new SparkWorkers(spark, warn);
  }

  @Override
  public void compute(Study study, ScenarioInputs inputs, int[] runs, Consumer<Outcome> sink) {
    Broadcast<SharedCity> city =
        cities.computeIfAbsent(inputs.city(), key -> spark.broadcast(new SharedCity(key)));
    RunTask task = new RunTask(study, city, inputs);
    for (int from = 0; from < runs.length; ) {
      int to = Math.min(runs.length, from + RUNS_PER_CORE_IN_BATCH * spark.defaultParallelism());
      List<Integer> batch = Arrays.stream(runs, from, to).boxed().toList();
      await(spark.parallelize(batch, batch.size()).map(task).collectAsync()).forEach(sink);
      from = to;
    }
  }

  @Override
  public void close() {
    spark.close();
  }

  /** A cluster's queue may rightly take long, so the wait is explained and not cut short. */
  private List<Outcome> await(Future<List<Outcome>> batch) {
    for (Duration patience = FIRST_NOTICE; ; patience = LATER_NOTICES) {
      try {
        return batch.get(patience.toSeconds(), TimeUnit.SECONDS);
      } catch (TimeoutException e) {
        // The driver is listed too.
        if (!spark.isLocal() && spark.sc().statusTracker().getExecutorInfos().length < 2) {
          warn.accept(
              "Spark has given no executor so far. Check that "
                  + spark.master()
                  + " has workers with a free core and spark.executor.memory to spare. Still waiting.");
        }
      } catch (ExecutionException e) {
        throw new IllegalStateException(
            "Spark failed: " + String.valueOf(e.getCause()).lines().findFirst().orElse(""), e);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new IllegalStateException("The wait for Spark was interrupted.", e);
      }
    }
  }
}
