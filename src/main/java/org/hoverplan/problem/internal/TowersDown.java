package org.hoverplan.problem.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.network.NetworkKeys;

/** Reads {@code towers_down}. A list's text is split at commas, and an id may hold some too. */
final class TowersDown {
  private static final int MOST_NAMED = 12;

  private TowersDown() {}

  /** The ids that the key lists. One that no tower has is refused. */
  static Set<String> among(List<String> ids, Scenario scenario) {
    List<String> items = scenario.find(NetworkKeys.TOWERS_DOWN).orElse(List.of());
    if (items.isEmpty()) {
      return Set.of();
    }
    Map<List<String>, String> idOfItems = new HashMap<>();
    ids.forEach(id -> idOfItems.put(NetworkKeys.TOWERS_DOWN.parse(id), id));
    ids.forEach(id -> idOfItems.put(NetworkKeys.TOWERS_DOWN.parse("[" + id + "]"), id));
    int longest = idOfItems.keySet().stream().mapToInt(List::size).max().orElse(1);
    Set<String> down = new HashSet<>();
    for (int from = 0, to; from < items.size(); from = to) {
      to = Math.min(items.size(), from + longest);
      while (to > from + 1 && !idOfItems.containsKey(items.subList(from, to))) {
        to--;
      }
      String id = idOfItems.get(items.subList(from, to));
      if (id != null) {
        down.add(id);
      } else if (!items.get(from).isEmpty()) {
        throw new BadInputException(
            "towers_down: no tower has the id '%s'. Their ids are %s%s."
                .formatted(
                    items.get(from),
                    String.join(", ", ids.subList(0, Math.min(MOST_NAMED, ids.size()))),
                    ids.size() > MOST_NAMED ? " and more" : ""));
      }
    }
    return down;
  }
}
