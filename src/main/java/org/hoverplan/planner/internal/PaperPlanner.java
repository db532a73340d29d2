package org.hoverplan.planner.internal;

import java.util.List;
import org.hoverplan.planner.Planner;
import org.hoverplan.problem.Problem;

/** A planner from a paper, which was made for that paper's problems. */
public abstract class PaperPlanner implements Planner {
  private final String name;
  private final String description;
  private final List<Problem> problems;

  protected PaperPlanner(String name, String description, Problem... problems) {
    this.name = name;
    this.description = description;
    this.problems = List.of(problems);
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String description() {
    return description;
  }

  @Override
  public final List<Problem> problems() {
    return problems;
  }
}
