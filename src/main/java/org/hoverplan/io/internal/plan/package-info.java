/** Saved plans and simulations: writing them, and reopening them with or without changes. */
@NullMarked
package org.hoverplan.io.internal.plan;

import org.jspecify.annotations.NullMarked;
