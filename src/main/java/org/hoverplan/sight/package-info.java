/** Geometry questions: one link, a user's sky map and LoS factor, and a drone's ground shadow. */
@NullMarked
package org.hoverplan.sight;

import org.jspecify.annotations.NullMarked;
