/** The commands that describe, download, convert and generate maps. */
@NullMarked
package org.hoverplan.cli.internal.map;

import org.jspecify.annotations.NullMarked;
