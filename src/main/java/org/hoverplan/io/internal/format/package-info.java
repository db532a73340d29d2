/** A reader for each map format. */
@NullMarked
package org.hoverplan.io.internal.format;

import org.jspecify.annotations.NullMarked;
