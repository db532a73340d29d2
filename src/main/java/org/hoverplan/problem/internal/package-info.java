/** The problems' settings, evaluators and association solvers. Not offered. */
@NullMarked
package org.hoverplan.problem.internal;

import org.jspecify.annotations.NullMarked;
