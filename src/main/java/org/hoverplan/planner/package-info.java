/** Running a planner, and the interface for writing one. */
@NullMarked
package org.hoverplan.planner;

import org.jspecify.annotations.NullMarked;
