package org.hoverplan.report.internal;

import java.awt.Color;
import org.hoverplan.internal.Door;

/** The colours of a report. The 3D scene gives its drones the same ones. */
@Door
public final class Colours {
  public static final Color INK = new Color(0x1b2230);
  public static final Color MUTED = new Color(0x5a6478);
  public static final Color GRID = new Color(0xe6e9ee);
  public static final Color ALERT = new Color(0xa3001f);
  public static final Color PROMISED = new Color(0xb9c0cc);

  /** Of towers and their users. No drone has a brown. */
  public static final Color TOWER = new Color(0x5c3a1e);

  public static final Color TOWER_DOWN = new Color(0x7d8594);

  /** Okabe and Ito's colours for colour-blind readers, and then four of Paul Tol's. */
  private static final int[] SERIES = {
    0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0xd55e00, 0x332288, 0x999933, 0x882255,
    0x44aa99
  };

  static final Color SERVED_ANYWAY = new Color(0xa5ded0);
  static final Color GAINED = new Color(0x01857a);
  static final Color UNSERVED = new Color(0xee8a76);

  public static final Color AWARE = series(0);
  public static final Color BLIND = series(1);

  /**
   * Nine even samples of viridis, by van der Walt and Smith, which colour-blind readers can order.
   */
  private static final int[] RAMP = {
    0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725
  };

  private Colours() {}

  /** The colour with an opacity from 0 to 1. */
  public static Color faded(Color colour, double opacity) {
    return new Color(
        colour.getRed(), colour.getGreen(), colour.getBlue(), (int) Math.round(255 * opacity));
  }

  /** For a drone or a planner. */
  public static Color series(int index) {
    return new Color(SERIES[index % SERIES.length]);
  }

  /** For a drone's route: its own colour, darkened. */
  public static Color route(int drone) {
    return mix(series(drone), INK, 0.4);
  }

  /** A share of the way from one colour to the other. */
  public static Color mix(Color from, Color to, double share) {
    return new Color(
        (int) (from.getRed() + share * (to.getRed() - from.getRed())),
        (int) (from.getGreen() + share * (to.getGreen() - from.getGreen())),
        (int) (from.getBlue() + share * (to.getBlue() - from.getBlue())));
  }

  /** From dark at 0 to light at 1, and held beyond them. */
  public static Color ramp(double share) {
    double place = (RAMP.length - 1) * (share > 0 ? Math.min(1, share) : 0);
    int below = Math.min((int) place, RAMP.length - 2);
    return mix(new Color(RAMP[below]), new Color(RAMP[below + 1]), place - below);
  }

  public static String hex(Color colour) {
    return "#%06x".formatted(colour.getRGB() & 0xffffff);
  }
}
