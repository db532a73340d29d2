package org.hoverplan.study.internal.spark;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.hoverplan.BadInputException;
import org.hoverplan.Plugins;
import org.hoverplan.city.City;
import org.hoverplan.problem.Inputs;
import org.hoverplan.study.internal.Outcome;
import org.hoverplan.study.internal.Study;
import org.hoverplan.study.internal.Workers;
import org.locationtech.jts.geom.Polygon;
import org.ojalgo.optimisation.Optimisation;

/**
 * Runs on Spark, a task each, in batches so that the journal keeps up. Each city is broadcast once.
 * Spark does again the tasks of an executor that is lost.
 */
public final class SparkWorkers implements Workers {
  private static final int BATCH_A_CORE = 16;

  /** A class from each jar that an executor needs beyond Spark's own. */
  private static final List<Class<?>> SHIPPED =
      List.of(Study.class, Polygon.class, Optimisation.class);

  private final JavaSparkContext spark;
  private final IdentityHashMap<City, Broadcast<SharedCity>> cities = new IdentityHashMap<>();

  private SparkWorkers(JavaSparkContext spark) {
    this.spark = spark;
  }

  public static Workers connect(String master) {
    if (!master.matches("local(\\[.+])?|local-cluster\\[.+]|(spark|k8s)://.+|yarn")) {
      throw new BadInputException(
          "--spark: '"
              + master
              + "' is not a Spark master. Give local[*], spark://HOST:PORT, k8s://HOST:PORT or yarn.");
    }
    SparkConf conf =
        new SparkConf()
            .setMaster(master)
            .setIfMissing("spark.app.name", "hoverplan compare")
            .setIfMissing("spark.log.level", "ERROR")
            .setIfMissing("spark.ui.enabled", "false")
            .setIfMissing("spark.ui.showConsoleProgress", "false");
    List<Path> code = new ArrayList<>(Plugins.jars());
    SHIPPED.forEach(type -> code.add(locationOf(type)));
    JavaSparkContext spark = new JavaSparkContext(conf);
    // Spark refuses a second jar with the name of one that spark-submit has sent.
    List<String> sent = spark.jars();
    code.removeIf(jar -> sent.stream().anyMatch(uri -> uri.endsWith("/" + jar.getFileName())));
    code.stream().filter(Files::isRegularFile).forEach(jar -> spark.addJar(jar.toUri().toString()));
    return new SparkWorkers(spark);
  }

  @Override
  public void compute(Study study, Inputs inputs, int[] runs, Consumer<Outcome> sink) {
    Broadcast<SharedCity> city =
        cities.computeIfAbsent(inputs.city(), key -> spark.broadcast(new SharedCity(key)));
    RunTask task = new RunTask(study, city, inputs);
    for (int from = 0; from < runs.length; ) {
      int to = Math.min(runs.length, from + BATCH_A_CORE * spark.defaultParallelism());
      List<Integer> batch = Arrays.stream(runs, from, to).boxed().toList();
      spark.parallelize(batch, batch.size()).map(task).collect().forEach(sink);
      from = to;
    }
  }

  @Override
  public void close() {
    spark.close();
  }

  private static Path locationOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException("Cannot find the jar of " + type.getName(), e);
    }
  }
}
