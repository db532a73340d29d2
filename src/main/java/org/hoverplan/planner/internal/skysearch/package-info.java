/** Hoverplan's own planner, for every problem. */
@NullMarked
package org.hoverplan.planner.internal.skysearch;

import org.jspecify.annotations.NullMarked;
