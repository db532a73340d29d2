/**
 * The upper bound, by Lagrangian relaxation, for problems in which users fill the capacity of
 * drones, and the best-case spectral efficiency that bounds rest on.
 */
@NullMarked
package org.hoverplan.planner.internal.bound;

import org.jspecify.annotations.NullMarked;
