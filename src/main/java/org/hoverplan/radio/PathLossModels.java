package org.hoverplan.radio;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.hoverplan.Plugins;
import org.hoverplan.Scenario;
import org.hoverplan.internal.Door;
import org.hoverplan.sight.LineOfSight;

/** The path-loss models on offer, ours and plug-ins. */
@Door
public final class PathLossModels {
  private static final String KIND = "path-loss model";

  private PathLossModels() {}

  /** Ours first. */
  public static List<PathLossModel> all() {
    return Plugins.all(PathLossModel.class);
  }

  /** The one that the scenario's {@code path_loss} names. */
  public static PathLossModel of(Scenario scenario) {
    return Plugins.named(
        PathLossModel.class, PathLossModel::name, KIND, scenario.get(RadioKeys.PATH_LOSS));
  }

  /**
   * Warnings if the scenario's model is used beyond half or twice the frequencies or transmitter
   * heights that it was made for.
   */
  public static List<String> rangeWarnings(Scenario scenario, ValidRange used) {
    String name = scenario.get(RadioKeys.PATH_LOSS);
    return all().stream()
        .filter(model -> model.name().equalsIgnoreCase(name))
        .flatMap(
            model ->
                Plugins.call(KIND, name, model, () -> model.validRange(scenario))
                    .warnings("The path-loss model " + name, used)
                    .stream())
        .toList();
  }

  static PathLoss create(PathLossModel model, Scenario scenario) {
    double frequencyHz = scenario.get(RadioKeys.FREQUENCY);
    PathLoss loss =
        Plugins.call(KIND, model.name(), model, () -> model.create(scenario, frequencyHz));
    return Plugins.isBuiltIn(model) ? loss : new CheckedPlugIn(model, loss);
  }

  /** Names the plug-in when it throws or returns no usable number. */
  private record CheckedPlugIn(PathLossModel model, PathLoss loss) implements PathLoss {
    @Override
    public double lossDb(Link link, boolean clear) {
      return loss.lossDb(link, clear);
    }

    @Override
    public double gain(Link link, boolean clear) {
      return checked(() -> loss.gain(link, clear));
    }

    @Override
    public double blockedGain(Link link, LineOfSight sight) {
      return checked(() -> loss.blockedGain(link, sight));
    }

    @Override
    public double clearGain(Link link, LineOfSight sight) {
      return checked(() -> loss.clearGain(link, sight));
    }

    @Override
    public List<PropagationPath> paths(Link link, LineOfSight sight) {
      return Plugins.call(KIND, model.name(), model, () -> loss.paths(link, sight));
    }

    private double checked(DoubleSupplier source) {
      return Plugins.call(
          KIND,
          model.name(),
          model,
          () -> {
            double gain = source.getAsDouble();
            if (!(gain > 0 && Double.isFinite(gain))) {
              throw new ArithmeticException("a loss must be finite, but the gain is " + gain);
            }
            return gain;
          });
    }
  }
}
