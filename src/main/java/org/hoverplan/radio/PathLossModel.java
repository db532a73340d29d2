package org.hoverplan.radio;

import java.util.List;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;

/** A value of the scenario key {@code path_loss}. Providers are found by ServiceLoader. */
public interface PathLossModel {
  /** What {@code path_loss} takes. */
  String name();

  /** One line for {@code hoverplan list}. */
  String description();

  /** The scenario keys that this model adds. */
  default List<Setting<?>> settings() {
    return List.of();
  }

  /**
   * Roughly how many links of {@code free-space} cost as much time as one of this model, on a map.
   * Searches and bounds try fewer positions on a costly model, or use its {@linkplain
   * Channel#standIn stand-in}. It is at least 1.
   */
  default double relativeCost() {
    return 1;
  }

  /**
   * What the model was made for, with the scenario's constants. A run far outside it gets a
   * warning.
   */
  default ValidRange validRange(Scenario scenario) {
    return ValidRange.UNLIMITED;
  }

  /**
   * The model with the scenario's constants, at this carrier frequency.
   *
   * @throws org.hoverplan.BadInputException if one of its keys has a bad value
   */
  PathLoss create(Scenario scenario, double frequencyHz);
}
