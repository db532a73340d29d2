/** Each problem's surrogate objective, which steers skysearch, and its upper bound. */
@NullMarked
package org.hoverplan.planner.internal.problem;

import org.jspecify.annotations.NullMarked;
