/**
 * Runs a planner and analyses its plan: fresh crowds, errors, the upper bound, the fleet's size and
 * the changes that would help. It also holds the interface for writing a planner.
 */
@NullMarked
package org.hoverplan.planner;

import org.jspecify.annotations.NullMarked;
