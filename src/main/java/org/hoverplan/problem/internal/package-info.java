/**
 * What an instance is built from and the checks on it, the tracing of its links, and the fit of the
 * S-curve to its map. Not offered.
 */
@NullMarked
package org.hoverplan.problem.internal;

import org.jspecify.annotations.NullMarked;
