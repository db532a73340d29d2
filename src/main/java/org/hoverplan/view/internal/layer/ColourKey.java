package org.hoverplan.view.internal.layer;

import java.awt.Color;
import java.util.List;

/**
 * What a layer's colours mean.
 *
 * @param title with the unit
 * @param labels one for each colour or, for a ramp, spaced evenly from end to end
 */
public record ColourKey(String title, List<Color> colours, List<String> labels, boolean isRamp) {}
