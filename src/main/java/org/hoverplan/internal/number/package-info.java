/** Reads numbers, units and angles from text, for scenario keys, flags and files alike. */
@NullMarked
package org.hoverplan.internal.number;

import org.jspecify.annotations.NullMarked;
