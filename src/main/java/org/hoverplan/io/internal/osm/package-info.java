/** Reads buildings, ground and points from OpenStreetMap's formats: XML, PBF and Overpass JSON. */
@NullMarked
package org.hoverplan.io.internal.osm;

import org.jspecify.annotations.NullMarked;
