/** Georeferenced rasters out. */
@NullMarked
package org.hoverplan.io.internal.raster;

import org.jspecify.annotations.NullMarked;
