/** The OpenStreetMap formats. */
@NullMarked
package org.hoverplan.io.internal.osm;

import org.jspecify.annotations.NullMarked;
