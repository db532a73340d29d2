/** The relay problem: the best worst user over two hops to a base station. */
@NullMarked
package org.hoverplan.planner.internal.problem.relay;

import org.jspecify.annotations.NullMarked;
