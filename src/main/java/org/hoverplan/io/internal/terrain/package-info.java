/** Reads elevation files, fills their voids, and resamples them to a city's frame. */
@NullMarked
package org.hoverplan.io.internal.terrain;

import org.jspecify.annotations.NullMarked;
