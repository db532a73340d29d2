/** The commands that make a plan, simulate it or export it, and the demos. */
@NullMarked
package org.hoverplan.cli.internal.planning;

import org.jspecify.annotations.NullMarked;
