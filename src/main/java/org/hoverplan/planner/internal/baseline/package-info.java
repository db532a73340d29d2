/** The plain baselines, which serve all four problems. */
@NullMarked
package org.hoverplan.planner.internal.baseline;

import org.jspecify.annotations.NullMarked;
