/** The files behind one path, out of their zip, folder or compression, and the limits on them. */
@NullMarked
package org.hoverplan.io.internal.source;

import org.jspecify.annotations.NullMarked;
