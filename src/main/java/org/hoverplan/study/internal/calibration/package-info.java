/** Path-loss models set against measured links, and fitted to them. Not offered. */
@NullMarked
package org.hoverplan.study.internal.calibration;

import org.jspecify.annotations.NullMarked;
