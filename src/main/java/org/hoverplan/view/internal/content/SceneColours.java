package org.hoverplan.view.internal.content;

import java.awt.Color;
import org.hoverplan.report.internal.Colours;

/** The scene's colours. Marks that differ in meaning also differ in shape, never in hue alone. */
public final class SceneColours {
  public static final Color INK = Colours.INK;
  public static final Color UNSERVED = Colours.ALERT;
  public static final Color STATION = new Color(0x687287);
  public static final Color BACKHAUL = new Color(0x4b2a85);
  public static final Color PATH = new Color(0xb5179e);
  public static final Color NO_FLY = new Color(0xc8283c);
  public static final Color BLOCKER = new Color(0xff8a65);
  public static final Color SELECTED = new Color(0xffd95e);
  public static final Color GUESSED = new Color(0xf7d9a8);

  public static final Color SKY = new Color(0xffc125);

  private SceneColours() {}

  public static Color drone(int drone) {
    return Colours.series(drone);
  }

  public static Color route(int drone) {
    return Colours.route(drone);
  }
}
