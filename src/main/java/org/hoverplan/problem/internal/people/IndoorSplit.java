package org.hoverplan.problem.internal.people;

import java.util.Optional;
import org.hoverplan.internal.Door;
import org.hoverplan.problem.Evaluation;
import org.hoverplan.problem.Instance;

/** How many users are inside buildings and outside, and how many of each a plan serves. */
@Door
public record IndoorSplit(int indoors, int servedIndoors, int outdoors, int servedOutdoors) {
  /** Empty if nobody is indoors. */
  public static Optional<IndoorSplit> of(Instance instance, Evaluation evaluation) {
    int indoors = 0;
    int served = 0;
    for (int user = 0; user < instance.users().size(); user++) {
      if (instance.city().buildingAt(instance.users().get(user).position()).isPresent()) {
        indoors++;
        served += evaluation.services().get(user).isPresent() ? 1 : 0;
      }
    }
    return indoors == 0
        ? Optional.empty()
        : Optional.of(
            new IndoorSplit(
                indoors,
                served,
                instance.users().size() - indoors,
                evaluation.servedUsers() - served));
  }

  public double servedShareIndoors() {
    return (double) servedIndoors / indoors;
  }

  /** 0 if nobody is outdoors. */
  public double servedShareOutdoors() {
    return (double) servedOutdoors / Math.max(1, outdoors);
  }
}
