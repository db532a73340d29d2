/**
 * Turns a link's geometry into a gain: path loss, entry into buildings, antennas and fading. It
 * also holds the interface for writing a path-loss model.
 */
@NullMarked
package org.hoverplan.radio;

import org.jspecify.annotations.NullMarked;
