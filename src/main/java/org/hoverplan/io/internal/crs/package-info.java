/** Coordinate reference systems. */
@NullMarked
package org.hoverplan.io.internal.crs;

import org.jspecify.annotations.NullMarked;
