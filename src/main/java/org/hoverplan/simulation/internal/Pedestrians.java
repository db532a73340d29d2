package org.hoverplan.simulation.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.flight.Track;
import org.hoverplan.internal.Heap;
import org.hoverplan.internal.Seeds;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.User;
import org.hoverplan.problem.internal.airspace.TypedPlace;
import org.hoverplan.simulation.SimulationKeys;
import org.jspecify.annotations.Nullable;

/**
 * Walks users over one city. Each starts on the nearest street, or with none near walks the open
 * ground. Those indoors or high up stay where they are. The walkways are kept from crowd to crowd.
 */
public final class Pedestrians {
  /** Someone higher than this is on a roof or a balcony. */
  private static final double MAX_WALKER_HEIGHT_M = 3;

  private static final double STREET_PERSISTENCE = 1;

  /** Higher, since the lattice offers a turn every few metres. */
  private static final double OPEN_GROUND_PERSISTENCE = 12;

  /** The memory of all walks is judged from this many. */
  private static final int SAMPLE = 200;

  private static final int BYTES_PER_FIX = 68;

  /**
   * Beside the walk: the user at the start, at the present step, and in the plan that is being
   * made.
   */
  private static final int BYTES_PER_WALKER = 1000;

  private final Optional<Point3> meeting;
  private final StreetWalkways streets;
  private final Walker onStreets;
  private @Nullable Walker onOpenGround;

  public Pedestrians(Instance instance) {
    meeting =
        TypedPlace.of(
            SimulationKeys.GATHER_AT,
            instance.scenario(),
            instance.city(),
            instance.airspace().area(),
            0);
    streets = new StreetWalkways(instance);
    onStreets = new Walker(streets, STREET_PERSISTENCE, meeting);
  }

  public boolean hasStreets() {
    return !streets.isEmpty();
  }

  /** The walks of an instance that differs from the constructor's only in its users and seed. */
  public People walk(Instance instance, double durationS) {
    Scenario scenario = instance.scenario();
    City city = instance.city();
    double speedMps = scenario.get(SimulationKeys.WALK_SPEED);
    SplittableRandom random = Seeds.stream(scenario.get(InstanceKeys.SEED), "walks");
    List<Track> tracks = new ArrayList<>();
    Map<String, Integer> counts = new LinkedHashMap<>();
    boolean anyGathers = false;
    int walked = 0;
    for (User user : instance.users()) {
      Point3 at = user.position();
      if (speedMps == 0
          || city.buildingAt(at).isPresent()
          || city.heightOf(at) > MAX_WALKER_HEIGHT_M) {
        tracks.add(Track.standing(at));
        counts.merge("stay where they are", 1, Integer::sum);
        continue;
      }
      Optional<Point3> onStreet = streets.onStreet(at);
      Walker walker = onStreets;
      if (onStreet.isEmpty()) {
        if (onOpenGround == null) {
          onOpenGround =
              new Walker(new OpenGroundWalkways(instance), OPEN_GROUND_PERSISTENCE, meeting);
        }
        walker = onOpenGround;
      }
      Track track = walker.walk(onStreet.orElse(at), speedMps, durationS, random.split());
      tracks.add(track);
      if (++walked == SAMPLE) {
        requireMemory(tracks, instance.users().size());
      }
      anyGathers |= meeting.isPresent() && walker.canGather(onStreet.orElse(at));
      counts.merge(describe(track, onStreet.isPresent()), 1, Integer::sum);
    }
    if (meeting.isPresent() && !anyGathers) {
      throw new BadInputException(
          "gather_at: nobody can walk to "
              + scenario.get(SimulationKeys.GATHER_AT)
              + ". Choose a street or open ground.");
    }
    StringJoiner note =
        new StringJoiner("; ", "People: ", ".").setEmptyValue("There are no people.");
    counts.forEach((what, count) -> note.add(count + " " + what));
    return new People(tracks, note.toString());
  }

  private static void requireMemory(List<Track> first, int users) {
    double fixes = first.stream().mapToInt(track -> track.fixes().size()).average().orElseThrow();
    Heap.require(
        "Keeping the walks of " + users + " users for so many minutes",
        users,
        users * (BYTES_PER_FIX * fixes + BYTES_PER_WALKER));
  }

  private static String describe(Track track, boolean onStreet) {
    if (track.fixes().size() == 1) {
      return "stay where they are";
    }
    return onStreet
        ? "walk the streets, each starting on the nearest"
        : "walk the open ground, with no street near";
  }
}
