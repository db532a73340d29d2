/**
 * The ground layers of a map: which features they are, and how they become water, streets and open
 * spaces.
 */
@NullMarked
package org.hoverplan.io.internal.ground;

import org.jspecify.annotations.NullMarked;
