/** The immutable city: buildings as prisms, terrain, water and streets, and the local frame. */
@NullMarked
package org.hoverplan.city;

import org.jspecify.annotations.NullMarked;
