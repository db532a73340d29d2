/** The demand problem: serve as much demand as the bandwidth allows. */
@NullMarked
package org.hoverplan.planner.internal.problem.demand;

import org.jspecify.annotations.NullMarked;
