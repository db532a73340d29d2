/** Hoverplan's own planner, for all four problems. */
@NullMarked
package org.hoverplan.planner.internal.skysearch;

import org.jspecify.annotations.NullMarked;
