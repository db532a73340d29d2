/** Elevation files, resampled to a city's frame. */
@NullMarked
package org.hoverplan.io.internal.terrain;

import org.jspecify.annotations.NullMarked;
