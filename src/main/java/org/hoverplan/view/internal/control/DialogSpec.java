package org.hoverplan.view.internal.control;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A dialog. Enter gives its first answer, and Esc dismisses it.
 *
 * @param text what its text field starts with; empty if it has no field
 */
public record DialogSpec(String title, String detail, Optional<String> text, List<Answer> answers) {
  /** A button, and what it does with the text in the field. */
  public record Answer(String label, Consumer<String> effect) {}
}
