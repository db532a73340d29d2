/** What the commands share: their base class, flags, the progress bar and the terminal. */
@NullMarked
package org.hoverplan.cli.internal;

import org.jspecify.annotations.NullMarked;
