/** The skylines near users who stay put, which settle most of their links by one look-up. */
@NullMarked
package org.hoverplan.sight.internal.skyline;

import org.jspecify.annotations.NullMarked;
