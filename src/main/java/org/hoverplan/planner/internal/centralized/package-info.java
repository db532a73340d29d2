/** The centralized baseline of "Learn-As-You-Fly" and "The Optimal and the Greedy". */
@NullMarked
package org.hoverplan.planner.internal.centralized;

import org.jspecify.annotations.NullMarked;
