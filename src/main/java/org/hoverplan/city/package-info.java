/**
 * The immutable city: buildings as prisms, terrain, the ground with its water, streets and open
 * spaces, and the local frame of metres in which they all lie.
 */
@NullMarked
package org.hoverplan.city;

import org.jspecify.annotations.NullMarked;
