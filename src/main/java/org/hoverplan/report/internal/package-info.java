/**
 * The HTML reports of plans, simulations and the S-curve's calibration, and the wording and colours
 * that the command and the viewer share with them.
 */
@NullMarked
package org.hoverplan.report.internal;

import org.jspecify.annotations.NullMarked;
