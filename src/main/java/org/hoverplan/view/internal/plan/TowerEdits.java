package org.hoverplan.view.internal.plan;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hoverplan.network.NetworkKeys;
import org.hoverplan.network.Tower;
import org.hoverplan.problem.Instance;

/** Takes a plan's towers down, and brings them up again. */
public final class TowerEdits {
  private TowerEdits() {}

  /** The indices of the towers that share this one's mast, itself among them. */
  public static List<Integer> onMastOf(EditablePlan plan, int tower) {
    List<Tower> towers = plan.instance().towers();
    return IntStream.range(0, towers.size())
        .filter(other -> towers.get(other).position().equals(towers.get(tower).position()))
        .boxed()
        .toList();
  }

  /**
   * With these towers up or down, by {@code towers_down}. Where that key cannot say it, as for one
   * that its file marks down, the plan lists its towers itself from then on.
   */
  public static EditablePlan switched(EditablePlan plan, List<Integer> indices, boolean up) {
    Instance instance = plan.instance();
    List<Tower> wanted = new ArrayList<>(instance.towers());
    Set<String> down =
        new LinkedHashSet<>(instance.scenario().find(NetworkKeys.TOWERS_DOWN).orElse(List.of()));
    down.remove("");
    for (int index : indices) {
      Tower tower = wanted.get(index);
      wanted.set(
          index,
          new Tower(
              tower.id(),
              tower.position(),
              tower.powerDbm(),
              tower.bandwidthHz(),
              tower.sector(),
              up));
      if (up) {
        down.remove(tower.id());
      } else if (fitsInKey(tower.id())) {
        down.add(tower.id());
      }
    }
    Instance keyed =
        instance.toBuilder()
            .set(NetworkKeys.TOWERS_DOWN.key(), down.isEmpty() ? "none" : String.join(",", down))
            .build();
    return plan.with(
        keyed.towers().equals(wanted) ? keyed.toBuilder() : keyed.toBuilder().towers(wanted));
  }

  private static boolean fitsInKey(String id) {
    return !id.equals("none") && NetworkKeys.TOWERS_DOWN.parse(id).equals(List.of(id));
  }
}
