/**
 * Builds the footprints of buildings from rings, 3D faces and parts, and projects them into the
 * local frame.
 */
@NullMarked
package org.hoverplan.io.internal.footprint;

import org.jspecify.annotations.NullMarked;
