/**
 * Routes through the air, the timetable of a fleet's flights, the sorties and batteries that hours
 * of service take, and tracks of positions over time.
 */
@NullMarked
package org.hoverplan.flight;

import org.jspecify.annotations.NullMarked;
