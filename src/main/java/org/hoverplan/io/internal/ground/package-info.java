/**
 * Picks out the features of a map that describe the ground, and turns them into water, shores,
 * streets and open spaces.
 */
@NullMarked
package org.hoverplan.io.internal.ground;

import org.jspecify.annotations.NullMarked;
