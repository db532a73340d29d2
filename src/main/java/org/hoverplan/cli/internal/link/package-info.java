/** The commands that report line of sight, sky maps, path loss and coverage for given positions. */
@NullMarked
package org.hoverplan.cli.internal.link;

import org.jspecify.annotations.NullMarked;
