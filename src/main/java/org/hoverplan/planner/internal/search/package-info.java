/**
 * What skysearch and the bounds ask of a problem, and what they share: candidate positions, samples
 * of a crowd, position errors and the budget of work.
 */
@NullMarked
package org.hoverplan.planner.internal.search;

import org.jspecify.annotations.NullMarked;
