/** Ray casting: follows one link through the walls and over the terrain. */
@NullMarked
package org.hoverplan.sight.internal.trace;

import org.jspecify.annotations.NullMarked;
