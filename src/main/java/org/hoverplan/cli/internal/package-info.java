/**
 * What the commands share: their base class, common flags, the bundled files, the progress bar, the
 * terminal and Ctrl-C.
 */
@NullMarked
package org.hoverplan.cli.internal;

import org.jspecify.annotations.NullMarked;
