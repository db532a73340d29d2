/** Reads people's tracks: files of points that also say who was there, and when. */
@NullMarked
package org.hoverplan.io.internal.track;

import org.jspecify.annotations.NullMarked;
