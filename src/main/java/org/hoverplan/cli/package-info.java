/**
 * The entry point of the {@code hoverplan} command: its list of subcommands, its exit codes, and
 * the class archive that makes it start sooner. The commands and {@code Main} are offered; the
 * other classes are not.
 */
@NullMarked
package org.hoverplan.cli;

import org.jspecify.annotations.NullMarked;
