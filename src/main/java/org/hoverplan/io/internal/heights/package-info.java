/** Heights for buildings whose map gives none: estimated from the others, or read from a raster. */
@NullMarked
package org.hoverplan.io.internal.heights;

import org.jspecify.annotations.NullMarked;
