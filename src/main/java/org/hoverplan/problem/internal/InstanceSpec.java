package org.hoverplan.problem.internal;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.problem.CountOrFile;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.Knowledge;
import org.hoverplan.problem.NamedPlanner;
import org.hoverplan.problem.User;
import org.hoverplan.radio.PathLossModel;
import org.hoverplan.radio.PathLossModels;
import org.hoverplan.sight.LineOfSight;
import org.jspecify.annotations.Nullable;

/**
 * All that decides an instance. Everything else in one is derived from this.
 *
 * @param fleetSize in place of the scenario's
 * @param usersStream names the stream of the seed that users are drawn from
 * @param knowledge of the instance's own channel
 * @param dronesAlone whether towers only interfere, and backhaul is free
 * @param linkSight traces the links, in place of the inputs' own
 * @param planner in place of the registered one of its name, as is {@code pathLoss}
 * @param keysAwaitingOwner unknown keys, which a planner that is yet to be handed over may own
 */
public record InstanceSpec(
    Scenario scenario,
    ScenarioInputs inputs,
    OptionalInt fleetSize,
    String usersStream,
    Knowledge knowledge,
    boolean dronesAlone,
    @Nullable LineOfSight linkSight,
    @Nullable NamedPlanner planner,
    @Nullable PathLossModel pathLoss,
    Set<String> keysAwaitingOwner) {
  public PathLossModel pathLossModel() {
    return pathLoss != null ? pathLoss : PathLossModels.of(scenario);
  }

  /** Whether the other has this channel, given that it has this environment. */
  public boolean hasChannelOf(InstanceSpec other) {
    return knowledge == other.knowledge
        && Objects.equals(linkSight, other.linkSight)
        && Objects.equals(pathLoss, other.pathLoss);
  }

  /** Whether the other has these users, given that it has this environment. */
  public boolean hasUsersOf(InstanceSpec other) {
    List<ListedNodes.ListedUser> listed = inputs.given().users();
    return Objects.equals(listed, other.inputs.given().users())
        && (listed != null
            || (usersToDraw() == other.usersToDraw() && usersStream.equals(other.usersStream)));
  }

  /** Whether the users were handed over, and neither drawn nor read from the scenario's file. */
  public boolean hasUsersFromCaller() {
    return inputs.given().users() != null
        && "0".equals(scenario.given().get(InstanceKeys.USERS.key()));
  }

  /** With these in place of the listed users, and the same keys. */
  public InstanceSpec withUsers(List<User> users) {
    return new InstanceSpec(
        scenario,
        inputs.withUsers(users),
        fleetSize,
        usersStream,
        knowledge,
        dronesAlone,
        linkSight,
        planner,
        pathLoss,
        keysAwaitingOwner);
  }

  public int usersToDraw() {
    if (scenario.find(InstanceKeys.USERS).orElse(null) instanceof CountOrFile.Auto) {
      throw new BadInputException("users: give a count or a file.");
    }
    return InstanceKeys.usersToDraw(scenario);
  }
}
