/** How people walk, and how drones choose and make their moves. */
@NullMarked
package org.hoverplan.simulation.internal;

import org.jspecify.annotations.NullMarked;
