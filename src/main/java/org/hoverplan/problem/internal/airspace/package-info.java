/**
 * The rules behind an airspace: no-fly zones, the nearest allowed position, tethers and their
 * anchors, the sites of vans and of the base station, and what drones must keep to as a fleet.
 */
@NullMarked
package org.hoverplan.problem.internal.airspace;

import org.jspecify.annotations.NullMarked;
