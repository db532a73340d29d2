package org.hoverplan.planner.internal.layf;

import java.util.Arrays;
import java.util.List;
import org.hoverplan.Setting;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.Proposal;
import org.hoverplan.planner.Task;
import org.hoverplan.planner.internal.PaperPlanner;
import org.hoverplan.planner.internal.Receivers;
import org.hoverplan.planner.internal.Starts;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.Plan;
import org.hoverplan.problem.Problem;

/**
 * The Random baseline of "Learn-As-You-Fly". Every round draws the positions and the association
 * afresh and remembers nothing, so the plan is the last draw.
 */
public final class LayfRandomPlanner extends PaperPlanner {
  public LayfRandomPlanner() {
    super(
        "layf-random",
        "layf's baseline: random positions, and each user on a random drone",
        Problem.DEMAND);
  }

  @Override
  public boolean plansDronesAlone() {
    return true;
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(LearnAsYouFly.ROUNDS);
  }

  @Override
  public Proposal plan(Task task) {
    Instance instance = task.instance();
    int rounds = instance.scenario().get(LearnAsYouFly.ROUNDS);
    for (int round = 1; ; round++) {
      List<Point3> positions = Starts.random(task);
      Association association = associate(instance, positions, task);
      task.record(positions, instance.evaluate(new Plan(positions, association)).objective());
      task.progress().report(name(), round, rounds);
      if (round == rounds || task.progress().stopRequested()) {
        return Proposal.of(positions, association);
      }
    }
  }

  /**
   * Each user draws a drone, and is dropped if that link is below the least spectral efficiency. A
   * drone over its bandwidth then drops users at random until the rest fit.
   */
  @Override
  public Association associate(Instance instance, List<Point3> positions, Task task) {
    Receivers receivers = new Receivers(instance);
    double[][] gains = receivers.gainsFrom(positions);
    int[] droneOf = new int[instance.users().size()];
    double[] needHz = new double[droneOf.length];
    for (int user = 0; user < droneOf.length; user++) {
      int drone = task.random().nextInt(positions.size());
      double efficiency = receivers.admittedEfficiency(drone, user, gains);
      droneOf[user] = efficiency > 0 ? drone : Association.UNSERVED;
      needHz[user] = instance.users().get(user).demandBps() / efficiency;
    }
    Association drawn = Association.of(droneOf);
    for (int drone = 0; drone < positions.size(); drone++) {
      int[] members = drawn.usersOf(drone);
      double usedHz = Arrays.stream(members).mapToDouble(user -> needHz[user]).sum();
      double bandHz = instance.drones().get(drone).bandwidthHz();
      for (int left = members.length; left > 0 && usedHz > bandHz; left--) {
        int dropped = task.random().nextInt(left);
        droneOf[members[dropped]] = Association.UNSERVED;
        usedHz -= needHz[members[dropped]];
        members[dropped] = members[left - 1];
      }
    }
    return Association.of(droneOf);
  }
}
