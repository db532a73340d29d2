package org.hoverplan.radio;

import org.hoverplan.Setting;

/**
 * The scenario keys of the built-in path-loss models. Each takes effect only with its own model.
 */
public final class PathLossKeys {
  public static final Setting<Double> LOS_EXCESS =
      Setting.number("los_excess_db", -50, 200, "A clear link's loss beyond free space.");
  public static final Setting<Double> NLOS_EXCESS =
      Setting.number("nlos_excess_db", -50, 200, "A blocked link's loss beyond free space.");

  public static final Setting<Double> LOS_LOSS =
      Setting.number("los_loss_1m_db", 0, 200, "A clear link's loss at 1 m.").withDefault("40");
  public static final Setting<Double> LOS_EXPONENT =
      Setting.number("los_exponent", 1, 8, "A clear link's exponent.").withDefault("2.27");
  public static final Setting<Double> NLOS_LOSS =
      Setting.number("nlos_loss_1m_db", 0, 200, "A blocked link's loss at 1 m.").withDefault("30");
  public static final Setting<Double> NLOS_EXPONENT =
      Setting.number("nlos_exponent", 1, 8, "A blocked link's exponent.").withDefault("3.64");

  private PathLossKeys() {}
}
