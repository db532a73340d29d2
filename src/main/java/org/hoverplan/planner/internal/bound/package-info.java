/** Proved upper bounds on each problem's objective. */
@NullMarked
package org.hoverplan.planner.internal.bound;

import org.jspecify.annotations.NullMarked;
