package org.hoverplan.study.internal.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkFilesTest {
  @TempDir Path folder;

  @Test
  void defaultsAreReadFromTheInstallationOrTheFolderNamed() throws IOException {
    Path conf = Files.createDirectories(folder.resolve("conf"));
    Files.writeString(
        conf.resolve("spark-defaults.conf"),
        "# memory\nspark.executor.memory   4g \nspark.a=b\nother 1\n");

    assertThat(SparkDefaults.read(Map.of("SPARK_HOME", folder.toString())))
        .isEqualTo(Map.of("spark.executor.memory", "4g", "spark.a", "b"));
    assertThat(
            SparkDefaults.read(
                Map.of("SPARK_HOME", folder.toString(), "SPARK_CONF_DIR", folder.toString())))
        .isEmpty();
  }

  @Test
  void theJarsOfTheClassPathAreShipped() throws IOException {
    Path one = Files.createFile(folder.resolve("one.jar"));
    Path lib = Files.createDirectories(folder.resolve("lib"));
    Path two = Files.createFile(lib.resolve("two.jar"));

    assertThat(ShippedCode.jars(one + File.pathSeparator + lib + File.separator + "*"))
        .contains(one, two);
  }

  @Test
  void aFolderOfClassesIsPackedWithItsServices() throws IOException {
    Files.createFile(folder.resolve("Hopper.class"));
    Files.createFile(folder.resolve("city.geojson"));
    Files.createFile(Files.createDirectories(folder.resolve("META-INF/services")).resolve("a.B"));

    try (ZipFile jar = new ZipFile(ShippedCode.packed(folder).toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName))
          .containsExactlyInAnyOrder("Hopper.class", "META-INF/services/a.B");
    }
  }
}
