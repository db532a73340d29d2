/** Generated cities: regular grids and the irregular demo city. */
@NullMarked
package org.hoverplan.city.internal;

import org.jspecify.annotations.NullMarked;
