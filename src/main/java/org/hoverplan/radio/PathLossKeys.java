package org.hoverplan.radio;

import org.hoverplan.Setting;

/**
 * The scenario keys of the built-in path-loss models. Each takes effect only with its own model.
 */
public final class PathLossKeys {
  /** The values of {@code rays.material}: building materials of ITU-R P.2040. */
  public enum WallMaterial {
    CONCRETE,
    BRICK,
    GLASS,
    WOOD,
    METAL
  }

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

  public static final Setting<WallMaterial> WALL_MATERIAL =
      Setting.choice("rays.material", WallMaterial.class, "What reflecting walls are made of.")
          .withDefault("concrete");
  public static final Setting<Double> REFLECTION_LOSS =
      Setting.number(
              "rays.reflection_db", 0, 100, "A reflection's loss beyond that of a smooth wall.")
          .withDefault("3");
  public static final Setting<Double> DIFFRACTION_LOSS =
      Setting.number(
              "rays.diffraction_db",
              0,
              100,
              "A roof's or corner's loss beyond that of a knife edge.")
          .withDefault("0");
  public static final Setting<Double> SCATTER_LOSS =
      Setting.number(
              "rays.scatter_db",
              0,
              100,
              "How far the scattered power lies below free space at 100 m.")
          .withDefault("22");
  public static final Setting<Double> SCATTER_EXPONENT =
      Setting.number("rays.scatter_exponent", 2, 8, "The scattered power's exponent beyond 100 m.")
          .withDefault("3");
  public static final Setting<Integer> RAYS_RULES =
      Setting.integer(
              "rays.rules", 1, 2, "The edition of the model's formulas. Older plans keep 1.")
          .withDefault("2")
          .inOlderPlans("1");

  private PathLossKeys() {}
}
