/**
 * Answers questions of line of sight: whether a link is clear and what blocks it, which part of the
 * sky a user sees, and which ground a drone does not see.
 */
@NullMarked
package org.hoverplan.sight;

import org.jspecify.annotations.NullMarked;
