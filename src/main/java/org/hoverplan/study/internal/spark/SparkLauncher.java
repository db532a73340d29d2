package org.hoverplan.study.internal.spark;

import java.util.Optional;
import java.util.function.Consumer;
import org.hoverplan.BadInputException;
import org.hoverplan.internal.Door;
import org.hoverplan.study.internal.Workers;

/** Starts Spark workers. This class loads when Spark is not on the class path. */
@Door
public final class SparkLauncher {
  private SparkLauncher() {}

  /** The master that spark-submit chose, when this process was started by it. */
  public static Optional<String> submittedMaster() {
    return Optional.ofNullable(System.getProperty("spark.master"));
  }

  /** Refuses at once where Spark is not on the class path. */
  public static void requireSpark() {
    if (SparkLauncher.class.getClassLoader().getResource("org/apache/spark/SparkConf.class")
        == null) {
      throw new BadInputException(
              "This needs Apache Spark 4.0 (Scala 2.13), which is not on the class path.")
          .onCommandLine(
              "Install it and set SPARK_HOME to its folder, or run hoverplan.jar with spark-submit.");
    }
  }

  /** {@code warn} hears why the runs have not begun, if they take long to. */
  public static Workers connect(String master, Consumer<String> warn) {
    try {
      return SparkWorkers.connect(master, warn);
    } catch (UnsupportedOperationException e) {
      // Spark 4.0's Hadoop calls a method that later Javas have disabled.
      if (!String.valueOf(e.getMessage()).contains("getSubject")) {
        throw e;
      }
      throw new BadInputException(
          "This Spark does not run on Java "
              + Runtime.version().feature()
              + ". Set JAVA_HOME to Java 17.",
          e);
    }
  }
}
