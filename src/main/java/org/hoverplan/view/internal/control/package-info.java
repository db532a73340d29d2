/** What the mouse, the keys and the panel do, apart from any window. */
@NullMarked
package org.hoverplan.view.internal.control;

import org.jspecify.annotations.NullMarked;
