/**
 * The cells of drones and towers, and the one model that turns their gains into SINR and rate. It
 * can be updated as one drone moves.
 */
@NullMarked
package org.hoverplan.network.internal;

import org.jspecify.annotations.NullMarked;
