/**
 * The network round the drones: towers, the models that turn SINR into a rate, backhaul, and what
 * limits a drone.
 */
@NullMarked
package org.hoverplan.network;

import org.jspecify.annotations.NullMarked;
