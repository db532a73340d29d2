package org.hoverplan.view.internal.render;

import java.nio.file.Path;
import java.util.Locale;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.hoverplan.BadInputException;
import org.lwjgl.Version;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.system.Configuration;

/**
 * Whether there is a screen to draw on, and the settings that the libraries need before they load.
 */
public final class Display {
  /** Held, because a logger that nobody holds forgets its level. */
  private static final Logger ENGINE_LOG = Logger.getLogger("com.jme3");

  private static final String SYSTEM = System.getProperty("os.name").toLowerCase(Locale.ROOT);

  private Display() {}

  /** Whether the session seems to have one. This loads no native code. */
  public static boolean isPresent() {
    if (isMac() || SYSTEM.startsWith("windows")) {
      return !isSet("SSH_CONNECTION");
    }
    return isSet("DISPLAY") || isSet("WAYLAND_DISPLAY");
  }

  /** Refuses to go on without one, before a long map is read. */
  public static void require() {
    if (!isPresent()) {
      throw unusable("There is no display.");
    }
  }

  static BadInputException unusable(String fault) {
    return new BadInputException(fault + " The 3D scene needs a desktop with OpenGL 3.2.")
        .onCommandLine(displayAdvice(SYSTEM));
  }

  static BadInputException withoutFonts(Throwable cause) {
    return new BadInputException("Java finds no font for the labels.", cause)
        .onCommandLine(fontAdvice(SYSTEM));
  }

  /** {@code system} is the name of the operating system, in lower case, here and below. */
  static String displayAdvice(String system) {
    if (system.startsWith("mac")) {
      return "Run it in a terminal on the Mac's own desktop, not over SSH.";
    }
    if (system.startsWith("windows")) {
      return "Run it on the desktop, not over SSH, and with the driver from the maker of the graphics card.";
    }
    return "On a Linux server, install Xvfb and Mesa (on Debian or Ubuntu: apt install xvfb xauth libgl1 libgl1-mesa-dri)"
        + " and take a picture with: xvfb-run -a hoverplan render PLAN --out picture.png";
  }

  static String fontAdvice(String system) {
    return system.startsWith("linux")
        ? "Install one. On Debian or Ubuntu: apt install fontconfig fonts-dejavu-core"
        : "Run it with a full Java runtime, not a headless one.";
  }

  private static boolean isMac() {
    return SYSTEM.startsWith("mac");
  }

  /** Must come before any class of LWJGL or Java 2D is used. */
  static void prepare() {
    if (!isSet("HOVERPLAN_DEBUG")) {
      ENGINE_LOG.setLevel(Level.OFF);
    }
    // Java 2D only paints images here. On macOS its own event loop would fight GLFW's.
    System.setProperty("java.awt.headless", "true");
    if (System.getProperty("org.lwjgl.system.SharedLibraryExtractPath") == null) {
      // LWJGL would fall back to the working folder if it could not run code from the temporary
      // one.
      Configuration.SHARED_LIBRARY_EXTRACT_PATH.set(
          cacheFolder()
              .resolve(
                  "lwjgl-"
                      + Version.getVersion().replaceAll("\\W", "-")
                      + "-"
                      + System.getProperty("os.arch"))
              .toString());
    }
    if (isMac()
        && !"1"
            .equals(
                System.getenv("JAVA_STARTED_ON_FIRST_THREAD_" + ProcessHandle.current().pid()))) {
      // Cocoa takes calls only on the first thread. This build of GLFW hands them over to it.
      Configuration.GLFW_LIBRARY_NAME.set("glfw_async");
      Configuration.GLFW_CHECK_THREAD0.set(false);
    }
    if (isSet("DISPLAY") && GLFW.glfwPlatformSupported(GLFW.GLFW_PLATFORM_X11)) {
      // Under Wayland, X11 still gives a title bar on every desktop, and xvfb-run stays in charge.
      GLFW.glfwInitHint(GLFW.GLFW_PLATFORM, GLFW.GLFW_PLATFORM_X11);
    }
  }

  private static Path cacheFolder() {
    Path home = Path.of(System.getProperty("user.home"));
    Path cache =
        isSet("XDG_CACHE_HOME") ? Path.of(System.getenv("XDG_CACHE_HOME")) : home.resolve(".cache");
    // An account with no home has "?" for one, which would land in the working folder.
    return (cache.isAbsolute() ? cache : Path.of(System.getProperty("java.io.tmpdir")))
        .resolve("hoverplan");
  }

  private static boolean isSet(String variable) {
    String value = System.getenv(variable);
    return value != null && !value.isBlank();
  }
}
