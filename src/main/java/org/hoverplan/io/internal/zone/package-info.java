/**
 * No-fly zones as authorities publish them: ED-269, ED-318, OpenAir, KML, the FAA's layers and any
 * map format.
 */
@NullMarked
package org.hoverplan.io.internal.zone;

import org.jspecify.annotations.NullMarked;
