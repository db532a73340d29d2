/**
 * Reads maps and scenarios, saves and opens plans, and holds the interface for writing a map
 * reader.
 */
@NullMarked
package org.hoverplan.io;

import org.jspecify.annotations.NullMarked;
