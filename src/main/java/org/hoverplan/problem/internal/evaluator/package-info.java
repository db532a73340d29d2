/** Each problem's evaluator: its constraints, its objective and its best association. */
@NullMarked
package org.hoverplan.problem.internal.evaluator;

import org.jspecify.annotations.NullMarked;
