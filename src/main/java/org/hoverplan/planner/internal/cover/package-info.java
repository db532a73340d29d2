/** The relay problem on a grid, solved exactly as a search over who covers whom. */
@NullMarked
package org.hoverplan.planner.internal.cover;

import org.jspecify.annotations.NullMarked;
