/** Works out coverage maps: what each cell of a grid gets from the drones and the towers. */
@NullMarked
package org.hoverplan.problem.internal.coverage;

import org.jspecify.annotations.NullMarked;
