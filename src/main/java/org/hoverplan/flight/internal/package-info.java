/** Finding safe routes, and what a launch site can reach. */
@NullMarked
package org.hoverplan.flight.internal;

import org.jspecify.annotations.NullMarked;
