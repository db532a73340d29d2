/** Opens the window and takes pictures. */
@NullMarked
package org.hoverplan.view.internal;

import org.jspecify.annotations.NullMarked;
