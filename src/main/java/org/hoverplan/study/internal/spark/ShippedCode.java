package org.hoverplan.study.internal.spark;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.Plugins;
import org.hoverplan.planner.Planner;
import org.hoverplan.radio.PathLossModel;
import org.hoverplan.study.internal.Study;
import org.locationtech.jts.geom.Polygon;
import org.ojalgo.optimisation.Optimisation;

/** The jars that an executor needs beyond Spark's own. */
final class ShippedCode {
  /** One class from each jar that Hoverplan needs on an executor. */
  private static final List<Class<?>> CLASS_FROM_EACH_JAR =
      List.of(Study.class, Polygon.class, Optimisation.class);

  private ShippedCode() {}

  /**
   * Ours, the plug-ins however they were found, and the jars of the user's own class path, which
   * plug-ins may need. A plug-in in a folder of classes is packed first.
   */
  static List<Path> jars(String userClassPath) {
    Set<Path> jars = new LinkedHashSet<>(Plugins.jars());
    CLASS_FROM_EACH_JAR.forEach(type -> jars.add(locationOf(type)));
    try {
      for (String entry : userClassPath.split(File.pathSeparator, -1)) {
        jars.addAll(jarsOf(entry));
      }
      List<Path> providers =
          Stream.concat(
                  Plugins.all(Planner.class).stream(), Plugins.all(PathLossModel.class).stream())
              .filter(provider -> !Plugins.isBuiltIn(provider))
              .map(provider -> locationOf(provider.getClass()))
              .distinct()
              .toList();
      for (Path place : providers) {
        jars.add(Files.isDirectory(place) ? packed(place) : place);
      }
    } catch (IOException e) {
      throw new BadInputException(
          "Cannot gather the plug-ins for Spark: " + e + ". Put them in jars.", e);
    }
    return jars.stream().filter(Files::isRegularFile).toList();
  }

  private static List<Path> jarsOf(String entry) throws IOException {
    Path path = Path.of(entry.replaceFirst("\\*$", "")).toAbsolutePath().normalize();
    if (!entry.endsWith("*") || !Files.isDirectory(path)) {
      return List.of(path);
    }
    try (Stream<Path> files = Files.list(path)) {
      return files.filter(file -> file.toString().matches("(?i).*\\.jar")).sorted().toList();
    }
  }

  /** The folder may be a whole project, so only its classes and services are taken. */
  static Path packed(Path folder) throws IOException {
    Path jar = Files.createTempFile("hoverplan-plug-ins", ".jar");
    jar.toFile().deleteOnExit();
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
        Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
        if (name.matches(".*\\.(class|properties)|META-INF/services/.*")) {
          out.putNextEntry(new JarEntry(name));
          Files.copy(file, out);
        }
      }
    }
    return jar;
  }

  private static Path locationOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException("Cannot find the jar of " + type.getName(), e);
    }
  }
}
