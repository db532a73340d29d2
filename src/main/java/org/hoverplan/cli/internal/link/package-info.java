/** The commands that report line of sight, path loss and coverage for given positions. */
@NullMarked
package org.hoverplan.cli.internal.link;

import org.jspecify.annotations.NullMarked;
