/** The {@code rays} model: a link's paths among the walls, summed in power. Not offered. */
@NullMarked
package org.hoverplan.radio.internal.rays;

import org.jspecify.annotations.NullMarked;
