/**
 * For each problem, its upper bound and its surrogate: the quick stand-in for the objective that
 * steers skysearch.
 */
@NullMarked
package org.hoverplan.planner.internal.problem;

import org.jspecify.annotations.NullMarked;
