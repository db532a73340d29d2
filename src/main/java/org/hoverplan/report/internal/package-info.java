/** Self-contained HTML reports, with their charts as SVG. */
@NullMarked
package org.hoverplan.report.internal;

import org.jspecify.annotations.NullMarked;
