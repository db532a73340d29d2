package org.hoverplan.view.internal.plan;

import java.util.Optional;
import org.hoverplan.city.Point3;

/** The one thing that is picked out, by its index among its kind. */
public record Selection(Kind kind, int index) {
  public static final Selection NONE = new Selection(Kind.NOTHING, 0);

  /** What can be selected. */
  public enum Kind {
    NOTHING,
    DRONE,
    USER,
    TOWER,
    BUILDING
  }

  public static Selection drone(int drone) {
    return new Selection(Kind.DRONE, drone);
  }

  public static Selection user(int user) {
    return new Selection(Kind.USER, user);
  }

  public static Selection tower(int tower) {
    return new Selection(Kind.TOWER, tower);
  }

  public static Selection building(int building) {
    return new Selection(Kind.BUILDING, building);
  }

  public boolean isDrone() {
    return kind == Kind.DRONE;
  }

  public boolean isUser() {
    return kind == Kind.USER;
  }

  public boolean isTower() {
    return kind == Kind.TOWER;
  }

  /** Where the drone, user or tower is. */
  public Optional<Point3> positionIn(EditablePlan plan) {
    if (isTower() && index < plan.instance().towers().size()) {
      return Optional.of(plan.instance().towers().get(index).position());
    }
    if (isDrone() && index < plan.positions().size()) {
      return Optional.of(plan.positions().get(index));
    }
    return isUser() && index < plan.users().size()
        ? Optional.of(plan.users().get(index).position())
        : Optional.empty();
  }

  /** This selection, unless the plan lacks its drone, user or tower. */
  public Selection within(EditablePlan plan) {
    return kind == Kind.BUILDING || positionIn(plan).isPresent() ? this : NONE;
  }
}
