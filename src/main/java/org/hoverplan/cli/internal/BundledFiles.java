package org.hoverplan.cli.internal;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hoverplan.cli.Main;

/** The files that come with Hoverplan, wherever it is installed and whatever the working folder. */
public final class BundledFiles {
  private BundledFiles() {}

  /** In a checkout and in the zip alike, scenarios/ is in a folder above the code. */
  public static Path scenario(String name) {
    String relative = "scenarios/" + name + ".yaml";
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
