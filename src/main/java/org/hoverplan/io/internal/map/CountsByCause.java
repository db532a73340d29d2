package org.hoverplan.io.internal.map;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Features counted by cause, each cause with its first id. */
final class CountsByCause {
  private final Map<String, Count> counts = new LinkedHashMap<>();

  public record Count(String cause, int count, String exampleId) {
    @Override
    public String toString() {
      return count + " " + cause + " (such as " + exampleId + ")";
    }
  }

  void add(String id, String cause) {
    counts.merge(
        cause,
        new Count(cause, 1, id),
        (sum, one) -> new Count(cause, sum.count + 1, sum.exampleId));
  }

  public List<Count> counts() {
    return List.copyOf(counts.values());
  }

  public boolean isEmpty() {
    return counts.isEmpty();
  }

  @Override
  public String toString() {
    return counts.values().stream().map(Count::toString).collect(Collectors.joining("; "));
  }
}
