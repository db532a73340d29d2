/** Routes through the air, and the timetable of a fleet's flights. An airspace gives both. */
@NullMarked
package org.hoverplan.flight;

import org.jspecify.annotations.NullMarked;
