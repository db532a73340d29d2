/** From a map file to a city: unpacking, heights, coordinates and repair. */
@NullMarked
package org.hoverplan.io.internal.map;

import org.jspecify.annotations.NullMarked;
