package org.hoverplan.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** What some tests need from the machine. Without it they skip, or fail under requireAll. */
public final class Requires {
  private Requires() {}

  /** A file of third-party data beside the checkout, such as "maps/shinjuku.geojson". */
  public static Path shared(String name) {
    Path file = Path.of("..", "shared", name);
    that(Files.exists(file), file + " is absent");
    return file;
  }

  public static void display() {
    boolean linux = System.getProperty("os.name").toLowerCase(Locale.ROOT).contains("linux");
    that(linux && System.getenv("DISPLAY") != null, "there is no X display");
  }

  public static void that(boolean present, String lack) {
    if (Boolean.getBoolean("hoverplan.requireAll")) {
      assertTrue(present, lack);
    }
    assumeTrue(present, lack);
  }
}
