/** The city and the plan as triangles, for glTF and for the viewer. It needs no display. */
@NullMarked
package org.hoverplan.export.internal.mesh;

import org.jspecify.annotations.NullMarked;
