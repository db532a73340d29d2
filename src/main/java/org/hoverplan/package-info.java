/**
 * What every layer shares: the scenario and its settings, the error for bad input, and progress.
 */
@NullMarked
package org.hoverplan;

import org.jspecify.annotations.NullMarked;
