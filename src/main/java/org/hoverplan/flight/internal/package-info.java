/** Safe routes through the air, and the flights of a fleet from its launch point and back. */
@NullMarked
package org.hoverplan.flight.internal;

import org.jspecify.annotations.NullMarked;
