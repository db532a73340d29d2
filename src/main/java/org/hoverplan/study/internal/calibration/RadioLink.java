package org.hoverplan.study.internal.calibration;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hoverplan.Scenario;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.Door;
import org.hoverplan.internal.Parallel;
import org.hoverplan.radio.Channel;
import org.hoverplan.radio.Link;
import org.hoverplan.radio.PathLossModels;
import org.hoverplan.radio.RadioKeys;
import org.hoverplan.radio.ValidRange;
import org.hoverplan.sight.LineOfSight;

/** Two antennas in the local frame, in either order, and their carrier. */
@Door
public record RadioLink(String id, Point3 from, Point3 to, double frequencyHz) {
  /**
   * Each link's loss on the map between isotropic antennas, at its own frequency. Uses all cores.
   */
  public static double[] lossesDb(List<RadioLink> links, Scenario scenario, LineOfSight sight) {
    double[] lossesDb = new double[links.size()];
    IntStream.range(0, links.size())
        .boxed()
        .collect(Collectors.groupingBy(i -> links.get(i).frequencyHz()))
        .forEach(
            (frequencyHz, group) -> {
              Channel channel =
                  Channel.onMap(
                      scenario.with(RadioKeys.FREQUENCY.key(), Decimals.exact(frequencyHz)), sight);
              Parallel.forEach(
                  group.size(),
                  i -> {
                    RadioLink link = links.get(group.get(i));
                    lossesDb[group.get(i)] = channel.lossBetweenDb(link.from(), link.to());
                  });
            });
    return lossesDb;
  }

  /** Warnings if the scenario's model was made for frequencies or heights far from these links'. */
  public static List<String> rangeWarnings(List<RadioLink> links, Scenario scenario, City city) {
    DoubleSummaryStatistics hz =
        links.stream().mapToDouble(RadioLink::frequencyHz).summaryStatistics();
    DoubleSummaryStatistics heightsM =
        links.stream().mapToDouble(link -> city.heightOf(link.higherEnd())).summaryStatistics();
    return PathLossModels.rangeWarnings(
        scenario, new ValidRange(hz.getMin(), hz.getMax(), heightsM.getMin(), heightsM.getMax()));
  }

  Point3 higherEnd() {
    return Link.isLower(from, to) ? to : from;
  }

  Point3 lowerEnd() {
    return Link.isLower(from, to) ? from : to;
  }
}
