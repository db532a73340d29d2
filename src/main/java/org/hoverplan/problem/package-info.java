/**
 * What a planner is asked and how it is scored: instances and their builder, users and drones, the
 * airspace, plans, evaluations and coverage maps.
 */
@NullMarked
package org.hoverplan.problem;

import org.jspecify.annotations.NullMarked;
