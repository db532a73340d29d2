/** The commands that show the 3D scene, in a window or as a picture. */
@NullMarked
package org.hoverplan.cli.internal.picture;

import org.jspecify.annotations.NullMarked;
