package org.hoverplan.problem.internal.airspace;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoverplan.flight.internal.Cable;

/**
 * Gives each drone one of its cables so that all keep apart, by backtracking. Earlier drones get
 * their first choices. It gives up after a fixed count of dead ends, so it may miss a way to anchor
 * a tight cluster, but the same drones always get the same answer.
 */
final class AnchorAssignment {
  private static final int MOST_DEAD_ENDS = 300;

  /** A drone's cables, worked out only as far as they are asked for. */
  private record Choices(Iterator<Cable> rest, List<Cable> known) {
    boolean has(int index) {
      if (index == known.size() && rest.hasNext()) {
        known.add(rest.next());
      }
      return index < known.size();
    }
  }

  private final List<Choices> choices;
  private final double apartM;
  private final List<Cable> chosen = new ArrayList<>();
  private int deadEnds;

  private AnchorAssignment(List<Stream<Cable>> cables, double apartM) {
    choices = cables.stream().map(own -> new Choices(own.iterator(), new ArrayList<>())).toList();
    this.apartM = apartM;
  }

  /** Takes each drone's cables, the best first. */
  static Optional<List<Cable>> find(List<Stream<Cable>> cables, double apartM) {
    AnchorAssignment search = new AnchorAssignment(cables, apartM);
    return search.completes() ? Optional.of(search.chosen) : Optional.empty();
  }

  private boolean completes() {
    if (chosen.size() == choices.size()) {
      return true;
    }
    Choices own = choices.get(chosen.size());
    for (int index = 0; deadEnds < MOST_DEAD_ENDS && own.has(index); index++) {
      Cable cable = own.known.get(index);
      if (chosen.stream().allMatch(other -> other.distanceTo(cable) >= apartM)) {
        chosen.add(cable);
        if (completes()) {
          return true;
        }
        chosen.remove(chosen.size() - 1);
      }
    }
    deadEnds++;
    return false;
  }
}
