/** People's tracks: the points of any file of users, with who was there and when. */
@NullMarked
package org.hoverplan.io.internal.track;

import org.jspecify.annotations.NullMarked;
