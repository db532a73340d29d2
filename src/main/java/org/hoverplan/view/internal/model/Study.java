package org.hoverplan.view.internal.model;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The plan being worked on and perhaps a second one, with undo and what of them is saved. */
public final class Study {
  private static final int MOST_UNDONE = 200;

  private final Deque<State> past = new ArrayDeque<>();
  private final Deque<State> future = new ArrayDeque<>();
  private final Set<Setup> saved = Collections.newSetFromMap(new IdentityHashMap<>());
  private State state;
  private boolean showingB;

  private record State(Setup a, @Nullable Setup b, boolean editedB) {}

  /** One or two setups, which count as saved. */
  public Study(List<Setup> setups) {
    state = new State(setups.get(0), setups.size() > 1 ? setups.get(1) : null, false);
    saved.addAll(setups);
  }

  public Setup current() {
    Setup b = state.b();
    return showingB && b != null ? b : state.a();
  }

  public boolean hasTwo() {
    return state.b() != null;
  }

  public Figures metrics() {
    Setup b = state.b();
    return b == null ? Metrics.of(state.a()) : Metrics.sideBySide(state.a(), b, showingB);
  }

  /** Replaces the current setup, as a step that can be undone. */
  void change(Setup setup) {
    remember();
    amend(setup);
  }

  /** Replaces it within the last step, as a drag does while it goes on. */
  void amend(Setup setup) {
    state = showingB ? new State(state.a(), setup, true) : new State(setup, state.b(), false);
  }

  /** Keeps the current setup as plan A, and goes on with a copy as plan B. */
  void fork() {
    remember();
    state = new State(current(), current(), true);
    showingB = true;
  }

  void flip() {
    showingB = hasTwo() && !showingB;
  }

  public boolean canUndo() {
    return !past.isEmpty();
  }

  public boolean canRedo() {
    return !future.isEmpty();
  }

  /** Also turns to the plan that the step had changed. */
  void undo() {
    boolean editedB = state.editedB();
    future.push(state);
    state = past.pop();
    showingB = editedB && hasTwo();
  }

  void redo() {
    past.push(state);
    state = future.pop();
    showingB = state.editedB();
  }

  void markSaved(Setup setup) {
    saved.add(setup);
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
