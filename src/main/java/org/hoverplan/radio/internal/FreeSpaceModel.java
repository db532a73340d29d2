package org.hoverplan.radio.internal;

import java.util.List;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.radio.Environment;
import org.hoverplan.radio.PathLossKeys;
import org.hoverplan.radio.PathLossModel;
import org.hoverplan.radio.RadioKeys;
import org.hoverplan.radio.ValidRange;

/** Free space, plus a fixed excess loss for a clear link and a larger one for a blocked link. */
public final class FreeSpaceModel implements PathLossModel {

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
    return List.of(PathLossKeys.LOS_EXCESS, PathLossKeys.NLOS_EXCESS);
  }

  /**
   * The environments' excess losses are those at 2 GHz, which stand for the usual cellular bands.
   */
  @Override
  public ValidRange validRange(Scenario scenario) {
    return scenario.find(PathLossKeys.NLOS_EXCESS).isPresent()
        ? ValidRange.UNLIMITED
        : ValidRange.ofFrequencies(0.7e9, 6e9);
  }

  @Override
  public PowerLaw create(Scenario scenario, double frequencyHz) {
    Environment environment = scenario.get(RadioKeys.ENVIRONMENT);
    double at1mDb = Waves.freeSpaceAt1mDb(frequencyHz);
    double clearDb = scenario.find(PathLossKeys.LOS_EXCESS).orElse(environment.losExcessDb());
    double blockedDb = scenario.find(PathLossKeys.NLOS_EXCESS).orElse(environment.nlosExcessDb());
    return new PowerLaw(
        PowerLaw.Slope.ofLoss(at1mDb + clearDb, 2), PowerLaw.Slope.ofLoss(at1mDb + blockedDb, 2));
  }
}
