package org.hoverplan.radio.internal;

import static org.hoverplan.radio.PathLossKeys.LOS_EXPONENT;
import static org.hoverplan.radio.PathLossKeys.LOS_LOSS;
import static org.hoverplan.radio.PathLossKeys.NLOS_EXPONENT;
import static org.hoverplan.radio.PathLossKeys.NLOS_LOSS;

import java.util.List;
import java.util.stream.Stream;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.radio.PathLoss;
import org.hoverplan.radio.PathLossModel;
import org.hoverplan.radio.ValidRange;

/** The two-slope model of Esrafilian and Gesbert, with their constants as the defaults. */
public final class LogDistanceModel implements PathLossModel {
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

  /**
   * The default of 40 dB at 1 m is that of free space at 2.4 GHz. Other constants are the user's.
   */
  @Override
  public ValidRange validRange(Scenario scenario) {
    boolean defaults =
        Stream.of(LOS_LOSS, NLOS_LOSS)
            .allMatch(loss -> scenario.get(loss).equals(Scenario.defaults().get(loss)));
    return defaults ? ValidRange.ofFrequencies(2.4e9, 2.4e9) : ValidRange.UNLIMITED;
  }

  @Override
  public PathLoss create(Scenario scenario, double frequencyHz) {
    return new PowerLaw(
        PowerLaw.Slope.ofLoss(scenario.get(LOS_LOSS), scenario.get(LOS_EXPONENT)),
        PowerLaw.Slope.ofLoss(scenario.get(NLOS_LOSS), scenario.get(NLOS_EXPONENT)));
  }
}
