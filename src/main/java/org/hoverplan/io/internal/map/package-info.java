/**
 * Loads a map: finds its reader, collects the features, builds the city and reports what was read.
 * It also writes a city as a map.
 */
@NullMarked
package org.hoverplan.io.internal.map;

import org.jspecify.annotations.NullMarked;
