/** The command line's way into the viewer. */
@NullMarked
package org.hoverplan.view.internal;

import org.jspecify.annotations.NullMarked;
