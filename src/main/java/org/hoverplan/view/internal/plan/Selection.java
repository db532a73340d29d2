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
    BUILDING
  }

  public static Selection drone(int drone) {
    return new Selection(Kind.DRONE, drone);
  }

  public static Selection user(int user) {
    return new Selection(Kind.USER, user);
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

  /** Where the drone or user is. */
  public Optional<Point3> positionIn(EditablePlan plan) {
    if (isDrone() && index < plan.positions().size()) {
      return Optional.of(plan.positions().get(index));
    }
    return isUser() && index < plan.users().size()
        ? Optional.of(plan.users().get(index).position())
        : Optional.empty();
  }

  /** This selection, unless the plan lacks its drone or user. */
  public Selection within(EditablePlan plan) {
    return kind == Kind.BUILDING || positionIn(plan).isPresent() ? this : NONE;
  }
}
