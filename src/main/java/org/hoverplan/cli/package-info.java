/** Commands, progress and exit codes. The commands are offered; their classes are not. */
@NullMarked
package org.hoverplan.cli;

import org.jspecify.annotations.NullMarked;
