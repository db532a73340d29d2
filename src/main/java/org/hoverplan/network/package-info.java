/** Towers, rate models and backhaul: the network round the drones. */
@NullMarked
package org.hoverplan.network;

import org.jspecify.annotations.NullMarked;
