/** Downloads from OpenStreetMap's Overpass and Nominatim services. */
@NullMarked
package org.hoverplan.io.internal.fetch;

import org.jspecify.annotations.NullMarked;
