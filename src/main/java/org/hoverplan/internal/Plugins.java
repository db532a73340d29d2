package org.hoverplan.internal;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;

/** Finds planners, path-loss models and map readers, ours and other people's, by ServiceLoader. */
public final class Plugins {
  private static volatile Plugins current = new Plugins(List.of(), baseLoader());

  private final List<Path> jars;
  private final ClassLoader loader;
  private final Map<Class<?>, List<?>> providers = new ConcurrentHashMap<>();

  private Plugins(List<Path> jars, ClassLoader loader) {
    this.jars = jars;
    this.loader = loader;
  }

  /** From now on, looks in the jars of these folders as well as on the class path. */
  public static void useFolders(List<Path> folders) {
    List<Path> jars = new ArrayList<>();
    List<URL> urls = new ArrayList<>();
    for (Path folder : folders) {
      try (Stream<Path> files = Files.list(folder)) {
        List<Path> found = files.filter(f -> f.toString().endsWith(".jar")).sorted().toList();
        if (found.isEmpty()) {
          throw new BadInputException("--plugins: " + folder + " holds no .jar file.");
        }
        for (Path jar : found) {
          jars.add(jar.toAbsolutePath());
          urls.add(jar.toUri().toURL());
        }
      } catch (IOException e) {
        throw new BadInputException("--plugins: " + folder + " is not a readable folder.", e);
      }
    }
    ClassLoader loader =
        jars.isEmpty() ? baseLoader() : new URLClassLoader(urls.toArray(URL[]::new), baseLoader());
    current = new Plugins(List.copyOf(jars), loader);
  }

  /** The jars found by {@link #useFolders}. */
  public static List<Path> jars() {
    return current.jars;
  }

  /** One shared instance of each provider, ours first. */
  public static <T> List<T> all(Class<T> service) {
    Plugins plugins = current;
    List<?> found = plugins.providers.get(service);
    if (found == null) {
      found = plugins.load(service);
      plugins.providers.put(service, found);
    }
    return found.stream().map(service::cast).toList();
  }

  public static boolean isBuiltIn(Object provider) {
    return provider.getClass().getName().startsWith("org.hoverplan.");
  }

  private <T> List<T> load(Class<T> service) {
    try {
      return ServiceLoader.load(service, loader).stream()
          .map(ServiceLoader.Provider::get)
          .sorted(Comparator.comparing(provider -> !isBuiltIn(provider)))
          .toList();
    } catch (ServiceConfigurationError | LinkageError e) {
      String cause = e.getCause() == null ? "" : " (" + e.getCause() + ")";
      throw new BadInputException(
          "A plug-in cannot be loaded: " + e.getMessage() + cause + ". Mend or remove its jar.", e);
    }
  }

  /** The context loader where it sees Hoverplan, as under Spark or in a container, else our own. */
  private static ClassLoader baseLoader() {
    ClassLoader own = Plugins.class.getClassLoader();
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    for (ClassLoader parent = context; parent != null; parent = parent.getParent()) {
      if (parent.equals(own)) {
        return context;
      }
    }
    return own;
  }
}
