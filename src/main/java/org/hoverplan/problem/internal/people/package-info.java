/** Draws people from the seed: in the open, along streets, indoors, and by a density. */
@NullMarked
package org.hoverplan.problem.internal.people;

import org.jspecify.annotations.NullMarked;
