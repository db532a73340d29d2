/**
 * Searches for a few sets that cover every element, or proves that there are none. The relay
 * problem on a grid is solved in this way.
 */
@NullMarked
package org.hoverplan.planner.internal.cover;

import org.jspecify.annotations.NullMarked;
