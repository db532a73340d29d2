/** Safe routes through the air, and the flights of a fleet from its launch point and back. */
@NullMarked
package org.hoverplan.problem.internal.route;

import org.jspecify.annotations.NullMarked;
