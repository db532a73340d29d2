/** What every layer shares: the error for bad input, and progress reports. */
@NullMarked
package org.hoverplan;

import org.jspecify.annotations.NullMarked;
