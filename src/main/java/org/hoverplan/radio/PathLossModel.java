package org.hoverplan.radio;

import java.util.List;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;

/** A value of the scenario key {@code path_loss}. Providers are found by ServiceLoader. */
public interface PathLossModel {
  String name();

  /** One line for {@code hoverplan list}. */
  String description();

  /** The scenario keys that this model adds. */
  default List<Setting<?>> settings() {
    return List.of();
  }

  PathLoss create(Scenario scenario, double frequencyHz);
}
