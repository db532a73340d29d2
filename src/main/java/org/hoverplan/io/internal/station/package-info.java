/** Lists of towers and ground stations: users' own, OpenCelliD's and OpenStreetMap's. */
@NullMarked
package org.hoverplan.io.internal.station;

import org.jspecify.annotations.NullMarked;
