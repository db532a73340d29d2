/** The 3D scene, for any jMonkeyEngine application to attach. */
@NullMarked
package org.hoverplan.view;

import org.jspecify.annotations.NullMarked;
