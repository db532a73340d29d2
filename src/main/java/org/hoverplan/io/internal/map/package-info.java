/** Loading a map: finds its reader, collects the features, builds the city and reports on it. */
@NullMarked
package org.hoverplan.io.internal.map;

import org.jspecify.annotations.NullMarked;
