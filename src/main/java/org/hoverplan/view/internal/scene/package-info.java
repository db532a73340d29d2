/** The meshes and materials of the city and the plan. */
@NullMarked
package org.hoverplan.view.internal.scene;

import org.jspecify.annotations.NullMarked;
