/** Starts OpenGL, and draws the scene into a window or a picture. */
@NullMarked
package org.hoverplan.view.internal.render;

import org.jspecify.annotations.NullMarked;
