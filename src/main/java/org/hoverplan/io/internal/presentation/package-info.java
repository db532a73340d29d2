/** Writes the formats in which other programs show a plan: KML and glTF. */
@NullMarked
package org.hoverplan.io.internal.presentation;

import org.jspecify.annotations.NullMarked;
