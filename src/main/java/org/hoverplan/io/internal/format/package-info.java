/** A reader for each map format other than OpenStreetMap's, with the decoders that they need. */
@NullMarked
package org.hoverplan.io.internal.format;

import org.jspecify.annotations.NullMarked;
