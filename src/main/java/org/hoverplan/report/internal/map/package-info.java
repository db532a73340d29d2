/** Pictures of a city and of a plan in it, as SVG and PNG. */
@NullMarked
package org.hoverplan.report.internal.map;

import org.jspecify.annotations.NullMarked;
