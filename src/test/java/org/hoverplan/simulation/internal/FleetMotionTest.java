package org.hoverplan.simulation.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hoverplan.city.Point3;
import org.hoverplan.flight.Track;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;

class FleetMotionTest {
  @Test
  void aDroneWaitsForAnotherToCrossItsPath() {
    // Without a wait, both would be over the origin after 10 s.
    FleetMotion motion =
        new FleetMotion(
            Instances.of("users=0", "area=300"),
            List.of(
                Track.standing(new Point3(-100, 0, 50)), Track.standing(new Point3(0, -100, 50))));
    List<Point3> targets = List.of(new Point3(100, 0, 50), new Point3(0, 100, 50));
    motion.send(targets, 0);
    assertThat(motion.stations()).isEqualTo(targets);
    List<Track> tracks = motion.tracks();
    for (double timeS = 0; timeS < 30; timeS += 0.1) {
      assertThat(tracks.get(0).at(timeS).distanceTo(tracks.get(1).at(timeS))).isGreaterThan(9.99);
    }
  }
}
