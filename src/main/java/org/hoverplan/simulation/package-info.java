/** People who walk and drones that follow them, step by step. */
@NullMarked
package org.hoverplan.simulation;

import org.jspecify.annotations.NullMarked;
