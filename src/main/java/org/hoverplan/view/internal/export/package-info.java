/** The scene for other programs: KML for Google Earth, and glTF for Blender and ray tracers. */
@NullMarked
package org.hoverplan.view.internal.export;

import org.jspecify.annotations.NullMarked;
