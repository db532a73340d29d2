/** Rasters in and out: GeoTIFF, Esri ASCII grids and SRTM tiles. */
@NullMarked
package org.hoverplan.io.internal.raster;

import org.jspecify.annotations.NullMarked;
