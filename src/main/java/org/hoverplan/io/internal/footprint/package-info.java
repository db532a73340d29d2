/** The geometry of footprints: rings, 3D faces, parts, and their way into the local frame. */
@NullMarked
package org.hoverplan.io.internal.footprint;

import org.jspecify.annotations.NullMarked;
