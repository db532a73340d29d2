package org.hoverplan.cli.internal;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hoverplan.cli.Main;

/** The files that come with Hoverplan, wherever it is installed and whatever the working folder. */
public final class BundledFiles {
  private BundledFiles() {}

  public static Path scenario(String name) {
    return find("scenarios/" + name + ".yaml");
  }

  /** The folder of generated cities. */
  public static Path maps() {
    return find("scenarios").resolveSibling("maps");
  }

  /** In a checkout, the zip and the wheel alike, scenarios/ is in a folder above the code. */
  private static Path find(String relative) {
    try {
      Path code = Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      for (Path home = code.getParent(); home != null; home = home.getParent()) {
        if (Files.exists(home.resolve(relative))) {
          return home.resolve(relative);
        }
      }
      throw new IllegalStateException(
          "This needs " + relative + " and the maps folder, which came with " + code + ".");
    } catch (URISyntaxException e) {
      throw new IllegalStateException("Cannot tell where Hoverplan is installed.", e);
    }
  }
}
