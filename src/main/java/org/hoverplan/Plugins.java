package org.hoverplan;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hoverplan.internal.Door;

/** Finds planners, path-loss models and map readers, ours and other people's, by ServiceLoader. */
@Door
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
          throw new BadInputException("The plug-in folder " + folder + " holds no .jar file.");
        }
        for (Path jar : found) {
          jars.add(jar.toAbsolutePath());
          urls.add(jar.toUri().toURL());
        }
      } catch (IOException e) {
        throw new BadInputException(
            "The plug-in folder " + folder + " is not a readable folder.", e);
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

  /** The one provider with this name; {@code kind} says what it is, as in "planner". */
  public static <T> T named(
      Class<T> service, Function<T, String> nameOf, String kind, String name) {
    List<T> all = all(service);
    List<T> matches = all.stream().filter(p -> nameOf.apply(p).equalsIgnoreCase(name)).toList();
    if (matches.isEmpty()) {
      BadInputException unknown = Spelling.unknown(kind, name, all.stream().map(nameOf).toList());
      throw unknown.onCommandLine(
          (unknown.commandLineAdvice() + " A plug-in needs --plugins DIR.").strip());
    }
    if (matches.size() > 1) {
      List<String> classes = matches.stream().map(p -> p.getClass().getName()).toList();
      throw new BadInputException(
          "More than one %s is called '%s': %s. Rename or remove the plug-in."
              .formatted(kind, name, String.join(", ", classes)));
    }
    return matches.get(0);
  }

  /** Calls into a provider, and names it if it throws or returns null. */
  public static <T> T call(String kind, String name, Object provider, Supplier<T> work) {
    try {
      return Objects.requireNonNull(work.get(), "it returned null");
    } catch (BadInputException | ProviderFailureException | CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      String origin = isBuiltIn(provider) ? "" : " (plug-in " + provider.getClass().getName() + ")";
      String reason = e.getClass().getSimpleName() + ": " + e.getMessage();
      throw new ProviderFailureException(
          "The %s '%s'%s failed. %s".formatted(kind, name, origin, reason), e);
    }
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
