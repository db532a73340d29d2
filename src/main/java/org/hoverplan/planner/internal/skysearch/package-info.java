/**
 * Skysearch, Hoverplan's own planner for every problem. It is a simulated annealing search over the
 * drones' positions.
 */
@NullMarked
package org.hoverplan.planner.internal.skysearch;

import org.jspecify.annotations.NullMarked;
