/** The immutable city: buildings as prisms, terrain and the local frame. */
@NullMarked
package org.hoverplan.city;

import org.jspecify.annotations.NullMarked;
