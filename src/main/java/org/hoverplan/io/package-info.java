/** Maps, users, scenarios, plans and rasters in and out. */
@NullMarked
package org.hoverplan.io;

import org.jspecify.annotations.NullMarked;
