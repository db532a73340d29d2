/** From the attributes of a feature to a building: what it is, and how tall. */
@NullMarked
package org.hoverplan.io.internal.building;

import org.jspecify.annotations.NullMarked;
