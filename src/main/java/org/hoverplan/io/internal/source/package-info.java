/**
 * Finds the files behind one path, which may be a folder, a zip or a compressed file, and limits
 * how large they may be.
 */
@NullMarked
package org.hoverplan.io.internal.source;

import org.jspecify.annotations.NullMarked;
