package org.hoverplan.study.internal.spark;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import org.hoverplan.BadInputException;

/** The settings of spark-defaults.conf, found where spark-submit looks for it. */
final class SparkDefaults {
  private SparkDefaults() {}

  /** Empty if there is no such file. */
  static Map<String, String> read(Map<String, String> environment) {
    Optional<Path> file =
        Optional.ofNullable(environment.get("SPARK_CONF_DIR"))
            .map(Path::of)
            .or(
                () ->
                    Optional.ofNullable(environment.get("SPARK_HOME"))
                        .map(home -> Path.of(home, "conf")))
            .map(folder -> folder.resolve("spark-defaults.conf"))
            .filter(path -> path.toFile().length() > 0);
    Properties settings = new Properties();
    if (file.isPresent()) {
      try (Reader text = Files.newBufferedReader(file.get())) {
        settings.load(text);
      } catch (IOException | IllegalArgumentException e) {
        throw new BadInputException("Cannot read " + file.get() + ": " + e.getMessage(), e);
      }
    }
    return settings.stringPropertyNames().stream()
        .filter(key -> key.startsWith("spark."))
        .collect(Collectors.toMap(key -> key, key -> settings.getProperty(key).strip()));
  }
}
