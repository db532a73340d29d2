/**
 * Each problem's definition and its evaluator, which checks the constraints, finds the best
 * association of users with drones and towers, and works out the objective.
 */
@NullMarked
package org.hoverplan.problem.internal.evaluator;

import org.jspecify.annotations.NullMarked;
