package org.hoverplan.view.internal.model;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.OptionalDouble;
import java.util.Set;
import org.hoverplan.view.Layer;

/**
 * How a setup is shown.
 *
 * @param cellM the width of a layer's cells; empty to suit the area
 * @param skyHeightM the height of the sky layer; empty for the ceiling
 */
public record Look(
    Layer layer,
    OptionalDouble cellM,
    OptionalDouble skyHeightM,
    Selection selection,
    Set<Part> parts) {
  public static final Look DEFAULT =
      new Look(
          Layer.NONE,
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          Selection.NONE,
          EnumSet.of(Part.LINKS, Part.LABELS, Part.METRICS, Part.LEGEND));

  /** What can be shown or hidden. */
  public enum Part {
    LINKS,
    LABELS,
    METRICS,
    LEGEND,
    TRAILS,
    GUESSED
  }

  public Look {
    parts = Set.copyOf(parts);
  }

  public boolean shows(Part part) {
    return parts.contains(part);
  }

  public double skyHeightIn(Setup setup) {
    return skyHeightM.orElse(setup.instance().airspace().maxHeightM());
  }

  public Look with(Layer newLayer) {
    return new Look(newLayer, cellM, skyHeightM, selection, parts);
  }

  public Look with(Selection newSelection) {
    return new Look(layer, cellM, skyHeightM, newSelection, parts);
  }

  public Look with(Part part, boolean shown) {
    Set<Part> changed = new HashSet<>(parts);
    if (shown) {
      changed.add(part);
    } else {
      changed.remove(part);
    }
    return new Look(layer, cellM, skyHeightM, selection, changed);
  }

  public Look withCell(double newCellM) {
    return new Look(layer, OptionalDouble.of(newCellM), skyHeightM, selection, parts);
  }

  public Look withSkyHeight(double heightM) {
    return new Look(layer, cellM, OptionalDouble.of(heightM), selection, parts);
  }
}
