/**
 * The simple planners that others are measured against: fixed, random and K-means positions, and
 * the spiral cover of Lyu, Zeng, Zhang and Lim.
 */
@NullMarked
package org.hoverplan.planner.internal.baseline;

import org.jspecify.annotations.NullMarked;
