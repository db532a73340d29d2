/** Sequential quadratic programming, for smooth problems with inequality constraints. */
@NullMarked
package org.hoverplan.planner.internal.sqp;

import org.jspecify.annotations.NullMarked;
