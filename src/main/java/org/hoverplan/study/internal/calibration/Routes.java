package org.hoverplan.study.internal.calibration;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The route of each reading. All readings of a route may be off by one unknown number of dB. */
final class Routes {
  private final int[] routeOfReading;
  private final int count;

  Routes(List<String> names) {
    Map<String, Integer> numbers = new HashMap<>();
    routeOfReading = new int[names.size()];
    for (int reading = 0; reading < routeOfReading.length; reading++) {
      numbers.putIfAbsent(names.get(reading), numbers.size());
      routeOfReading[reading] = Objects.requireNonNull(numbers.get(names.get(reading)));
    }
    count = numbers.size();
  }

  int count() {
    return count;
  }

  /** The errors of these readings, each less the mean of those on its route. */
  double[] lessMeans(int[] readings, double[] errorsDb) {
    double[] sumsDb = new double[count];
    int[] sizes = new int[count];
    for (int i = 0; i < readings.length; i++) {
      sumsDb[routeOfReading[readings[i]]] += errorsDb[i];
      sizes[routeOfReading[readings[i]]]++;
    }
    double[] centred = new double[readings.length];
    for (int i = 0; i < readings.length; i++) {
      int route = routeOfReading[readings[i]];
      centred[i] = errorsDb[i] - sumsDb[route] / sizes[route];
    }
    return centred;
  }
}
