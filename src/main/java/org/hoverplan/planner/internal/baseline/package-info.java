/** The plain baselines, and the spiral cover. */
@NullMarked
package org.hoverplan.planner.internal.baseline;

import org.jspecify.annotations.NullMarked;
