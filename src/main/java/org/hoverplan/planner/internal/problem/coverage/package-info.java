/** The coverage problem: the share of people whose signal reaches a threshold, and its baseline. */
@NullMarked
package org.hoverplan.planner.internal.problem.coverage;

import org.jspecify.annotations.NullMarked;
