package org.hoverplan.view.internal.content;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.OptionalDouble;
import java.util.Set;
import org.hoverplan.internal.Door;
import org.hoverplan.view.Layer;
import org.hoverplan.view.internal.plan.EditablePlan;
import org.hoverplan.view.internal.plan.Selection;

/**
 * How a plan is shown.
 *
 * @param cellM the width of a layer's cells; empty to suit the area
 * @param skyHeightM the height of the sky layer; empty for the ceiling
 */
@Door
public record DisplayOptions(
    Layer layer,
    OptionalDouble cellM,
    OptionalDouble skyHeightM,
    Selection selection,
    Set<Part> parts) {
  public static final DisplayOptions DEFAULT =
      new DisplayOptions(
          Layer.NONE,
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          Selection.NONE,
          EnumSet.of(Part.LINKS, Part.ROUTES, Part.LABELS, Part.METRICS, Part.LEGEND));

  /** What can be shown or hidden. */
  public enum Part {
    LINKS,
    ROUTES,
    LABELS,
    METRICS,
    LEGEND,
    TRAILS,
    GUESSED
  }

  public DisplayOptions {
    parts = Set.copyOf(parts);
  }

  public boolean shows(Part part) {
    return parts.contains(part);
  }

  public double skyHeightIn(EditablePlan plan) {
    return skyHeightM.orElse(plan.instance().airspace().maxHeightM());
  }

  public DisplayOptions with(Layer newLayer) {
    return new DisplayOptions(newLayer, cellM, skyHeightM, selection, parts);
  }

  public DisplayOptions with(Selection newSelection) {
    return new DisplayOptions(layer, cellM, skyHeightM, newSelection, parts);
  }

  public DisplayOptions withUser(int user) {
    return with(Selection.user(user));
  }

  public DisplayOptions with(Part part, boolean shown) {
    Set<Part> changed = new HashSet<>(parts);
    if (shown) {
      changed.add(part);
    } else {
      changed.remove(part);
    }
    return new DisplayOptions(layer, cellM, skyHeightM, selection, changed);
  }

  public DisplayOptions withCell(double newCellM) {
    return new DisplayOptions(layer, OptionalDouble.of(newCellM), skyHeightM, selection, parts);
  }

  public DisplayOptions withSkyHeight(double heightM) {
    return new DisplayOptions(layer, cellM, OptionalDouble.of(heightM), selection, parts);
  }
}
