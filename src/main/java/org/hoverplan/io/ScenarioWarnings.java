package org.hoverplan.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.internal.number.Dimension;
import org.hoverplan.problem.CountOrFile;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.radio.PathLossModels;
import org.hoverplan.radio.RadioKeys;
import org.hoverplan.radio.ValidRange;

/** Finds values that are in range, and yet probably not what was meant. */
final class ScenarioWarnings {
  /** A bare rate or bandwidth under 1000, which was probably meant in millions. */
  private static final Pattern SMALL = Pattern.compile("(?!0+$)\\d{1,3}(\\.\\d*)?");

  private ScenarioWarnings() {}

  /** {@code listedDrones} is how many a file gave, or 0. */
  static List<String> warnings(Scenario scenario, int listedDrones) {
    List<String> warnings = new ArrayList<>();
    scenario.given().forEach((key, text) -> missingUnit(key, text).ifPresent(warnings::add));
    int fleet =
        scenario.get(InstanceKeys.DRONES) instanceof CountOrFile.Count count
            ? count.count()
            : listedDrones;
    for (Setting<List<Double>> inTurn :
        List.of(InstanceKeys.POWER, InstanceKeys.BANDWIDTH, InstanceKeys.QUOTA)) {
      int values = scenario.find(inTurn).map(List::size).orElse(0);
      if (fleet > 0 && values > fleet) {
        warnings.add(
            "%s lists %d values for a fleet of %d, so the rest are not used."
                .formatted(inTurn.key(), values, fleet));
      }
    }
    warnings.addAll(modelsOutOfRange(scenario));
    return warnings;
  }

  private static List<String> modelsOutOfRange(Scenario scenario) {
    double frequencyHz = scenario.get(RadioKeys.FREQUENCY);
    ValidRange used =
        new ValidRange(
            frequencyHz,
            frequencyHz,
            scenario.get(InstanceKeys.MIN_HEIGHT),
            scenario.get(InstanceKeys.MAX_HEIGHT));
    List<String> warnings = new ArrayList<>(PathLossModels.rangeWarnings(scenario, used));
    scenario
        .find(InstanceKeys.BACKHAUL_MODEL)
        .ifPresent(
            model ->
                warnings.addAll(
                    model
                        .validRange()
                        .warnings("The backhaul's model " + Setting.nameOf(model), used)));
    return warnings;
  }

  private static Optional<String> missingUnit(String key, String text) {
    String form =
        switch (Dimension.of(key)) {
          case FREQUENCY -> "%s is only %2$s Hz. If you mean megahertz, write %2$sMHz.";
          case BIT_RATE -> "%s is only %2$s bit/s. If you mean Mbit/s, write %2$sMbps.";
          default -> "";
        };
    return Arrays.stream(text.split("[\\[\\],:]", -1))
        .map(String::strip)
        .filter(value -> !form.isEmpty() && SMALL.matcher(value).matches())
        .findFirst()
        .map(value -> form.formatted(key, value));
  }
}
