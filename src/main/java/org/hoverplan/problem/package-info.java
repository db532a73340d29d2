/** Instances, their builder, the airspace, plans and their scores. */
@NullMarked
package org.hoverplan.problem;

import org.jspecify.annotations.NullMarked;
