/** The commands that make a plan, simulate it or export it. */
@NullMarked
package org.hoverplan.cli.internal.planning;

import org.jspecify.annotations.NullMarked;
