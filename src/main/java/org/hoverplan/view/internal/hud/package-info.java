/** Labels, legend and figures, painted with Java 2D and laid over the scene. */
@NullMarked
package org.hoverplan.view.internal.hud;

import org.jspecify.annotations.NullMarked;
