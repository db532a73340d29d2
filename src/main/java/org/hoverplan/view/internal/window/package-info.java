/** The window's panel, dialogs, mouse and keys. */
@NullMarked
package org.hoverplan.view.internal.window;

import org.jspecify.annotations.NullMarked;
