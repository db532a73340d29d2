package org.hoverplan.radio.internal;

import java.util.List;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.radio.Decibels;
import org.hoverplan.radio.Environment;
import org.hoverplan.radio.PathLossModel;
import org.hoverplan.radio.RadioKeys;

/** Free space, plus a fixed excess loss for a clear link and a larger one for a blocked link. */
public final class FreeSpaceModel implements PathLossModel {
  static final double LIGHT_M_PER_S = 299_792_458;

  static final Setting<Double> LOS_EXCESS =
      Setting.number("los_excess_db", -50, 200, "A clear link's loss beyond free space.");
  static final Setting<Double> NLOS_EXCESS =
      Setting.number("nlos_excess_db", -50, 200, "A blocked link's loss beyond free space.");

  @Override
  public String name() {
    return "free-space";
  }

  @Override
  public String description() {
    return "Free space plus the environment's excess loss, clear or blocked";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(LOS_EXCESS, NLOS_EXCESS);
  }

  @Override
  public PowerLaw create(Scenario scenario, double frequencyHz) {
    Environment environment = scenario.get(RadioKeys.ENVIRONMENT);
    double at1mDb = 2 * Decibels.fromRatio(4 * Math.PI * frequencyHz / LIGHT_M_PER_S);
    double clearDb = scenario.find(LOS_EXCESS).orElse(environment.losExcessDb());
    double blockedDb = scenario.find(NLOS_EXCESS).orElse(environment.nlosExcessDb());
    return new PowerLaw(
        PowerLaw.Slope.ofLoss(at1mDb + clearDb, 2), PowerLaw.Slope.ofLoss(at1mDb + blockedDb, 2));
  }
}
