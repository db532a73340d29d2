/** From geometry to gain and spectral efficiency: line of sight, path loss, antennas and fading. */
@NullMarked
package org.hoverplan.radio;

import org.jspecify.annotations.NullMarked;
