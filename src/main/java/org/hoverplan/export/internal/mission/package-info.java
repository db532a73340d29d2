/**
 * Turns a plan into what pilots need: a QGroundControl mission and a geofence for each drone, its
 * way home, its autopilot's parameters, and the briefing.
 */
@NullMarked
package org.hoverplan.export.internal.mission;

import org.jspecify.annotations.NullMarked;
