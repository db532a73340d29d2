/**
 * The labels, legend, compass and figures, which are painted with Java 2D and laid over the scene.
 */
@NullMarked
package org.hoverplan.view.internal.hud;

import org.jspecify.annotations.NullMarked;
