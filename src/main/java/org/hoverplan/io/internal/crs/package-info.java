/**
 * Parses coordinate reference systems from codes, WKT and PROJJSON, and converts their coordinates
 * to longitude and latitude.
 */
@NullMarked
package org.hoverplan.io.internal.crs;

import org.jspecify.annotations.NullMarked;
