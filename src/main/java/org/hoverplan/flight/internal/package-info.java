/**
 * The geometry of flying: safe routes between the buildings, pads and what a launch site can reach,
 * the time that a route takes, and where a tether's cable may run.
 */
@NullMarked
package org.hoverplan.flight.internal;

import org.jspecify.annotations.NullMarked;
