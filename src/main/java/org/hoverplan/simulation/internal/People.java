package org.hoverplan.simulation.internal;

import java.util.Collection;
import java.util.List;
import org.hoverplan.flight.Track;
import org.hoverplan.problem.Instance;

/**
 * Where the people of one episode go.
 *
 * @param tracks in the users' order
 * @param note what a reader should know of them, ready to print
 */
public record People(List<Track> tracks, String note) {
  /** People who follow given tracks for this long. */
  public static People following(Collection<Track> tracks, double durationS) {
    long ended = tracks.stream().filter(track -> track.last().timeS() < durationS).count();
    long late = tracks.stream().filter(track -> track.fixes().get(0).timeS() >= durationS).count();
    return new People(
        tracks.stream().map(track -> track.until(durationS)).toList(),
        "People: %d follow their tracks%s.%s"
            .formatted(
                tracks.size(),
                ended == 0
                    ? ""
                    : ", and " + ended + " of those stand still once their track has ended",
                late == 0
                    ? ""
                    : " The tracks of "
                        + late
                        + " begin only after the simulation ends, so they stand still."));
  }

  /** The instance with each user where its track is at that time. */
  public static Instance placed(Instance instance, List<Track> tracks, double timeS) {
    return instance.withUsersAt(tracks.stream().map(track -> track.at(timeS)).toList());
  }
}
