package org.hoverplan.radio.internal;

import java.util.List;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.radio.PathLoss;
import org.hoverplan.radio.PathLossModel;

/** The two-slope model of Esrafilian and Gesbert, with their constants as the defaults. */
public final class LogDistanceModel implements PathLossModel {
  private static final Setting<Double> LOS_LOSS =
      Setting.number("los_loss_1m_db", 0, 200, "A clear link's loss at 1 m.").withDefault("40");
  private static final Setting<Double> LOS_EXPONENT =
      Setting.number("los_exponent", 1, 8, "A clear link's exponent.").withDefault("2.27");
  private static final Setting<Double> NLOS_LOSS =
      Setting.number("nlos_loss_1m_db", 0, 200, "A blocked link's loss at 1 m.").withDefault("30");
  private static final Setting<Double> NLOS_EXPONENT =
      Setting.number("nlos_exponent", 1, 8, "A blocked link's exponent.").withDefault("3.64");

  @Override
  public String name() {
    return "log-distance";
  }

  @Override
  public String description() {
    return "A loss at 1 m and an exponent, one pair for clear links and one for blocked";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(LOS_LOSS, LOS_EXPONENT, NLOS_LOSS, NLOS_EXPONENT);
  }

  @Override
  public PathLoss create(Scenario scenario, double frequencyHz) {
    return new PowerLaw(
        PowerLaw.Slope.ofLoss(scenario.get(LOS_LOSS), scenario.get(LOS_EXPONENT)),
        PowerLaw.Slope.ofLoss(scenario.get(NLOS_LOSS), scenario.get(NLOS_EXPONENT)));
  }
}
