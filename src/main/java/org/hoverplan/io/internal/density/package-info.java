/** Reads where people are, from a population raster or from polygons or points with a count. */
@NullMarked
package org.hoverplan.io.internal.density;

import org.jspecify.annotations.NullMarked;
