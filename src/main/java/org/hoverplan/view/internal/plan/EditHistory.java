package org.hoverplan.view.internal.plan;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The plan being worked on and perhaps a second one, with undo and what of them is saved. */
public final class EditHistory {
  private static final int MOST_UNDONE = 200;

  private final Deque<State> past = new ArrayDeque<>();
  private final Deque<State> future = new ArrayDeque<>();
  private final Set<EditablePlan> saved = Collections.newSetFromMap(new IdentityHashMap<>());
  private State state;
  private boolean showingB;

  private record State(EditablePlan a, @Nullable EditablePlan b, boolean editedB) {}

  /** One or two plans, which count as saved. */
  public EditHistory(List<EditablePlan> plans) {
    state = new State(plans.get(0), plans.size() > 1 ? plans.get(1) : null, false);
    saved.addAll(plans);
  }

  public EditablePlan current() {
    EditablePlan b = state.b();
    return showingB && b != null ? b : state.a();
  }

  public boolean hasTwo() {
    return state.b() != null;
  }

  /** Plan A, and plan B if there is one. */
  public List<EditablePlan> plans() {
    EditablePlan b = state.b();
    return b == null ? List.of(state.a()) : List.of(state.a(), b);
  }

  public boolean isShowingB() {
    return showingB;
  }

  /** Replaces the current plan, as a step that can be undone. */
  public void change(EditablePlan plan) {
    remember();
    amend(plan);
  }

  /** Replaces it within the last step, as a drag does while it goes on. */
  public void amend(EditablePlan plan) {
    state = showingB ? new State(state.a(), plan, true) : new State(plan, state.b(), false);
  }

  /**
   * Puts a better-scored copy in a plan's place. That is no edit: it is as saved as the plan was.
   */
  void substitute(EditablePlan plan, EditablePlan copy) {
    state =
        new State(
            plan.equals(state.a()) ? copy : state.a(),
            plan.equals(state.b()) ? copy : state.b(),
            state.editedB());
    if (saved.contains(plan)) {
      saved.add(copy);
    }
  }

  /** Keeps the current plan as plan A, and goes on with a copy as plan B. */
  public void fork() {
    remember();
    state = new State(current(), current(), true);
    showingB = true;
  }

  public void flip() {
    showingB = hasTwo() && !showingB;
  }

  public boolean canUndo() {
    return !past.isEmpty();
  }

  public boolean canRedo() {
    return !future.isEmpty();
  }

  /** Also turns to the plan that the step had changed. */
  public void undo() {
    boolean editedB = state.editedB();
    future.push(state);
    state = past.pop();
    showingB = editedB && hasTwo();
  }

  public void redo() {
    past.push(state);
    state = future.pop();
    showingB = state.editedB();
  }

  /** Also marks the copy that may have been {@linkplain #substitute put in its place} since. */
  public void markSaved(EditablePlan plan) {
    saved.add(plan);
    plans().stream()
        .filter(
            shown ->
                shown.instance().equals(plan.instance())
                    && shown.positions().equals(plan.positions()))
        .forEach(saved::add);
  }

  public boolean isCurrentSaved() {
    return saved.contains(current());
  }

  public boolean isSaved() {
    return saved.contains(state.a()) && (state.b() == null || saved.contains(state.b()));
  }

  private void remember() {
    past.push(state);
    if (past.size() > MOST_UNDONE) {
      past.removeLast();
    }
    future.clear();
  }
}
