/** Cells, and the one model from their gains to SINR and rate, with its incremental form. */
@NullMarked
package org.hoverplan.network.internal;

import org.jspecify.annotations.NullMarked;
