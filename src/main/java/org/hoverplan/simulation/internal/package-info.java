/** People who walk, and drones that follow them: a plan carried through time. */
@NullMarked
package org.hoverplan.simulation.internal;

import org.jspecify.annotations.NullMarked;
