package org.hoverplan.study.internal.spark;

import java.util.List;
import java.util.Optional;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.hoverplan.internal.Parallel;
import org.hoverplan.problem.GroundStation;
import org.hoverplan.problem.User;
import org.hoverplan.problem.internal.Fleet;
import org.hoverplan.problem.internal.Inputs;
import org.hoverplan.study.internal.Outcome;
import org.hoverplan.study.internal.Study;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Polygon;

/** Computes one run on an executor, which needs none of the study's files. */
final class RunTask implements Function<Integer, Outcome> {
  private static final long serialVersionUID = 1L;

  private final Study study;
  private final Broadcast<SharedCity> city;
  private final @Nullable List<User> users;
  private final List<Fleet.Given> drones;
  private final @Nullable List<GroundStation> stations;
  private final List<Polygon> zones;

  RunTask(Study study, Broadcast<SharedCity> city, Inputs inputs) {
    this.study = study;
    this.city = city;
    users = inputs.users().orElse(null);
    drones = inputs.drones();
    stations = inputs.groundStations().orElse(null);
    zones = inputs.noFlyZones();
  }

  @Override
  public Outcome call(Integer run) {
    Inputs inputs =
        new Inputs(
            city.value().sight(),
            Optional.ofNullable(users),
            drones,
            Optional.ofNullable(stations),
            zones,
            "",
            List.of());
    return Parallel.withThreads(1, () -> Outcome.of(study, run, inputs));
  }
}
