/** Viewpoints, projection, and how the camera moves. */
@NullMarked
package org.hoverplan.view.internal.camera;

import org.jspecify.annotations.NullMarked;
