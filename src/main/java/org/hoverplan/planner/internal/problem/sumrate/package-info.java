/** The sum-rate problem: the highest total rate under quotas of users. */
@NullMarked
package org.hoverplan.planner.internal.problem.sumrate;

import org.jspecify.annotations.NullMarked;
