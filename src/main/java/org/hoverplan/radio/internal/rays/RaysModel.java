package org.hoverplan.radio.internal.rays;

import java.util.List;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.radio.PathLoss;
import org.hoverplan.radio.PathLossKeys;
import org.hoverplan.radio.PathLossModel;
import org.hoverplan.radio.ValidRange;

/** The direct path, diffraction, wall reflections and diffuse scatter, summed in power. */
public final class RaysModel implements PathLossModel {
  @Override
  public String name() {
    return "rays";
  }

  @Override
  public String description() {
    return "The direct path, roofs, corners, wall reflections and scatter, summed in power";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        PathLossKeys.WALL_MATERIAL,
        PathLossKeys.REFLECTION_LOSS,
        PathLossKeys.DIFFRACTION_LOSS,
        PathLossKeys.SCATTER_LOSS,
        PathLossKeys.SCATTER_EXPONENT,
        PathLossKeys.RAYS_RULES);
  }

  @Override
  public double relativeCost() {
    return 200;
  }

  /** The range of ITU-R P.2040's constants for concrete. */
  @Override
  public ValidRange validRange(Scenario scenario) {
    return ValidRange.ofFrequencies(1e9, 100e9);
  }

  @Override
  public PathLoss create(Scenario scenario, double frequencyHz) {
    return new RayTracedLoss(scenario, frequencyHz);
  }
}
