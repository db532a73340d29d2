/** The airspace's helpers: zones, the nearest allowed position, and the sites on the ground. */
@NullMarked
package org.hoverplan.problem.internal.airspace;

import org.jspecify.annotations.NullMarked;
