package org.hoverplan.view.internal.plan;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoverplan.Scenario;
import org.hoverplan.city.Point3;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.User;

/**
 * Edits to a plan's users. Placing, moving or removing one makes a crowd into users at known
 * positions: those of the crowd that was shown.
 */
public final class UserEdits {
  private UserEdits() {}

  /** With a user standing on a point of the ground or of a roof. */
  public static EditablePlan added(EditablePlan plan, Point3 floor) {
    Scenario scenario = plan.instance().scenario();
    Point3 position =
        new Point3(floor.x(), floor.y(), floor.z() + scenario.get(InstanceKeys.USER_HEIGHT));
    return joinedBy(plan, List.of(new User("", position, scenario.get(InstanceKeys.DEMAND))));
  }

  /** With so many more users, drawn as the scenario says. A crowd grows, and stays a crowd. */
  public static EditablePlan scattered(EditablePlan plan, int count) {
    Instance instance = plan.instance();
    int before = plan.users().size();
    return instance.isCrowd()
        ? plan.with(instance.toBuilder().set(InstanceKeys.CROWD, before + count))
        : joinedBy(plan, instance.drawUsers(count, "added to " + before));
  }

  public static EditablePlan moved(EditablePlan plan, int user, Point3 position) {
    List<User> users = new ArrayList<>(plan.users());
    users.set(user, new User(users.get(user).id(), position, users.get(user).demandBps()));
    return plan.with(plan.instance().toBuilder().users(users));
  }

  public static EditablePlan removed(EditablePlan plan, int user) {
    List<User> users = new ArrayList<>(plan.users());
    users.remove(user);
    return plan.with(plan.instance().toBuilder().users(users));
  }

  /** The newcomers get ids that nobody has. */
  private static EditablePlan joinedBy(EditablePlan plan, List<User> newcomers) {
    List<User> users = new ArrayList<>(plan.users());
    Set<String> taken = users.stream().map(User::id).collect(Collectors.toSet());
    Iterator<String> freeIds =
        Stream.iterate(taken.size() + 1, n -> n + 1)
            .map(n -> "u" + n)
            .filter(id -> !taken.contains(id))
            .iterator();
    newcomers.forEach(
        user -> users.add(new User(freeIds.next(), user.position(), user.demandBps())));
    return plan.with(plan.instance().toBuilder().users(users));
  }
}
