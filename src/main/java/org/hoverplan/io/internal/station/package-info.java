/** Reads lists of towers and ground stations: a user's own, OpenCelliD's and OpenStreetMap's. */
@NullMarked
package org.hoverplan.io.internal.station;

import org.jspecify.annotations.NullMarked;
