/** El Hammouti, Hamza, Shihada, Alouini and Shamma, "The Optimal and the Greedy". */
@NullMarked
package org.hoverplan.planner.internal.optimalgreedy;

import org.jspecify.annotations.NullMarked;
