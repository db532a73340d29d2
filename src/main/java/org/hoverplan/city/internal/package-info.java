/**
 * Generates cities: regular grids of blocks, and the irregular demo city with its streets and
 * ground.
 */
@NullMarked
package org.hoverplan.city.internal;

import org.jspecify.annotations.NullMarked;
