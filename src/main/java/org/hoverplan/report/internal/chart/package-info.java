/** Line, bar and column charts as SVG. */
@NullMarked
package org.hoverplan.report.internal.chart;

import org.jspecify.annotations.NullMarked;
