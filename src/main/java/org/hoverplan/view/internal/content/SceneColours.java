package org.hoverplan.view.internal.content;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import org.hoverplan.report.internal.Colours;

/** The scene's colours. Marks that differ in meaning also differ in shape, never in hue alone. */
public final class SceneColours {
  public static final Color INK = Colours.INK;
  public static final Color UNSERVED = Colours.ALERT;
  public static final Color STATION = new Color(0x687287);
  public static final Color BACKHAUL = new Color(0x4b2a85);
  public static final Color NO_FLY = new Color(0xc8283c);
  public static final Color BLOCKER = new Color(0xff8a65);
  public static final Color SELECTED = new Color(0xffd95e);
  public static final Color GUESSED = new Color(0xf7d9a8);

  public static final Color SKY = new Color(0xffc125);

  /** By the number of drones in sight, from none. Lightness alone tells them apart. */
  public static final List<Color> IN_SIGHT = colours(0x59648c, 0x3fa7a0, 0xa5d86a, 0xfbe95b);

  private SceneColours() {}

  public static Color drone(int drone) {
    return Colours.series(drone);
  }

  private static List<Color> colours(int... rgb) {
    return Arrays.stream(rgb).mapToObj(Color::new).toList();
  }

  public static Color faded(Color colour, double opacity) {
    return new Color(
        colour.getRed(), colour.getGreen(), colour.getBlue(), (int) Math.round(255 * opacity));
  }
}
