/** Simulates people who walk and drones that follow them, in one run or step by step. */
@NullMarked
package org.hoverplan.simulation;

import org.jspecify.annotations.NullMarked;
