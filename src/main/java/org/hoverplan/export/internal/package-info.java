/** KML for Google Earth, and glTF for Blender and ray tracers. */
@NullMarked
package org.hoverplan.export.internal;

import org.jspecify.annotations.NullMarked;
