/** People who walk, and drones that follow them: a plan carried through time. */
@NullMarked
package org.hoverplan.planner.internal.motion;

import org.jspecify.annotations.NullMarked;
