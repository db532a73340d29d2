/** Shadow casting: finds all the cells of a grid that one point does not see. */
@NullMarked
package org.hoverplan.sight.internal.shadow;

import org.jspecify.annotations.NullMarked;
