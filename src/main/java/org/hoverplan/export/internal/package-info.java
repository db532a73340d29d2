/** Writes KML for Google Earth, glTF for 3D programs, and scenes for the ray tracer Sionna RT. */
@NullMarked
package org.hoverplan.export.internal;

import org.jspecify.annotations.NullMarked;
