/** Works out the coloured layers: coverage on the ground, and the sky that a user sees. */
@NullMarked
package org.hoverplan.view.internal.layer;

import org.jspecify.annotations.NullMarked;
