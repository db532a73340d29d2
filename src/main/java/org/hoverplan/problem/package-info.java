/** Instances, airspace, plans, and the four problems with the evaluators that score a plan. */
@NullMarked
package org.hoverplan.problem;

import org.jspecify.annotations.NullMarked;
